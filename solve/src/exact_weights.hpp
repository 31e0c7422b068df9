// Weights as whole multiples of one power of ten. Floating point would make a sum depend on its
// order, and could not tell whether a solution is optimal.
#pragma once

#include <span>

#include <boost/multiprecision/cpp_int.hpp>

#include <halin/weights.hpp>

namespace halin::detail {

using BigInteger = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                 boost::multiprecision::et_off>;

/// The number of an edge or of a vertex.
using Item = std::uint32_t;

class ExactWeights {
 public:
  /// They are machine integers if no sum of them can overflow.
  using Multiples = std::variant<std::vector<std::int64_t>, std::vector<BigInteger>>;

  ExactWeights(const Weights& weights, std::size_t item_count);

  const Multiples& multiples() const { return multiples_; }
  BigInteger sum_of(std::span<const Item> items) const;

  /// Throws std::overflow_error if it does not fit.
  Weight as_weight(const BigInteger& sum) const;

 private:
  Multiples multiples_;
  int exponent_ = 0;
  bool has_reals_ = false;
};

}  // namespace halin::detail
