#include <algorithm>
#include <array>
#include <charconv>
#include <numeric>

#include <halin/detail/numbers.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

// The nearest double, and what a large integer has beyond that.
std::pair<double, std::int64_t> in_two_parts(const Weight& number) {
  if (const double* const real = std::get_if<double>(&number)) return {*real, 0};
  const std::int64_t integer = std::get<std::int64_t>(number), low = integer % 4096;
  const auto nearest = static_cast<double>(integer), high = static_cast<double>(integer - low);
  return {nearest, static_cast<std::int64_t>(high - nearest) + low};
}

}  // namespace

std::optional<Weight> to_weight(std::string_view text) {
  const std::string_view number =
      text.substr(text.starts_with('+') && !text.starts_with("+-") ? 1 : 0);
  std::int64_t integer = 0;
  const auto [end, error] = std::from_chars(number.data(), number.data() + number.size(), integer);
  if (end == number.data() + number.size())
    return error == std::errc{} ? std::optional<Weight>(integer) : std::nullopt;
  const bool may_be_thousands =
      text.size() > 4 && text[text.size() - 4] == ',' && !text.starts_with("0,");
  const std::optional<double> real = may_be_thousands ? std::nullopt : to_real(text);
  return real ? std::optional<Weight>(*real) : std::nullopt;
}

std::string weight_text(const Weight& weight) {
  std::array<char, 32> text{};
  const auto write = [&text](auto number) {
    return std::to_chars(text.data(), text.data() + text.size(), number).ptr;
  };
  return {text.data(), std::visit(write, weight)};
}

bool is_less(const Weight& a, const Weight& b) { return in_two_parts(a) < in_two_parts(b); }

std::vector<Rectangle> ranked_rectangles(const std::vector<Weight>& coordinates) {
  std::vector<std::size_t> order(coordinates.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, is_less, [&](std::size_t i) { return coordinates[i]; });
  std::vector<std::int64_t> rank(order.size());
  for (std::size_t i = 1; i < order.size(); ++i) {
    const bool is_new = is_less(coordinates[order[i - 1]], coordinates[order[i]]);
    rank[order[i]] = rank[order[i - 1]] + (is_new ? 1 : 0);
  }
  std::vector<Rectangle> all;
  for (std::size_t i = 0; i + 3 < rank.size(); i += 4)
    all.push_back({rank[i], rank[i + 1], rank[i + 2], rank[i + 3]});
  return all;
}

}  // namespace halin::detail
