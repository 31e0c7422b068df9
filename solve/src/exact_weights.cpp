#include "exact_weights.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <map>

#include <halin/detail/numbers.hpp>

namespace halin::detail {
namespace {

// The number digits * 10^exponent.
struct Decimal {
  std::int64_t digits;
  int exponent;
};

Decimal as_decimal(const Weight& weight) {
  if (const auto* const integer = std::get_if<std::int64_t>(&weight)) return {*integer, 0};
  const double real = std::get<double>(weight);
  if (!std::isfinite(real)) throw std::invalid_argument("a weight is not a finite number");
  std::array<char, 32> buffer{};
  std::to_chars(buffer.data(), &buffer.back(), real, std::chars_format::scientific);
  const std::string_view text = buffer.data();  // Such as -1.25e+03.
  const std::size_t point = text.find('.'), e = text.find('e');
  std::string digits(text.substr(0, e));
  std::erase(digits, '.');
  const int decimals = point < e ? static_cast<int>(e - point - 1) : 0;
  return {std::stoll(digits), std::stoi(&buffer[e + 1]) - decimals};
}

}  // namespace

ExactWeights::ExactWeights(const Weights& weights, std::size_t item_count) {
  if (weights.empty()) {
    multiples_ = std::vector<std::int64_t>(item_count, 1);
    return;
  }
  if (weights.size() != item_count) {
    throw std::invalid_argument("expected " + std::to_string(item_count) + " weights, and got " +
                                std::to_string(weights.size()));
  }
  std::vector<Decimal> decimals;
  decimals.reserve(item_count);
  std::map<int, BigInteger> scale_of;
  for (const Weight& weight : weights) {
    has_reals_ = has_reals_ || std::holds_alternative<double>(weight);
    scale_of.try_emplace(decimals.emplace_back(as_decimal(weight)).exponent);
  }
  exponent_ = scale_of.begin()->first;
  for (auto& [exponent, scale] : scale_of)
    scale = pow(BigInteger(10), static_cast<unsigned>(exponent - exponent_));

  std::vector<BigInteger> large;
  large.reserve(item_count);
  BigInteger bound = 0;
  for (const auto [digits, exponent] : decimals)
    bound += abs(large.emplace_back(digits * scale_of[exponent]));
  if (bound > std::numeric_limits<std::int64_t>::max()) {
    multiples_ = std::move(large);
  } else {
    multiples_ = std::vector<std::int64_t>(large.begin(), large.end());
  }
}

BigInteger ExactWeights::sum_of(std::span<const Item> items) const {
  const auto sum = [items](const auto& multiples) {
    BigInteger total = 0;
    for (const Item item : items) total += multiples[item];
    return total;
  };
  return std::visit(sum, multiples_);
}

Weight ExactWeights::as_weight(const BigInteger& sum) const {
  const std::string text = sum.str() + (has_reals_ ? 'e' + std::to_string(exponent_) : "");
  if (const std::optional<Weight> weight = to_weight(text)) return *weight;
  throw std::overflow_error(has_reals_ ? "the sum of the weights overflows a double"
                                       : "the sum of the weights, " + text + ", overflows 64 bits");
}

}  // namespace halin::detail
