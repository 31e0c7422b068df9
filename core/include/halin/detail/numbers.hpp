// Weights and coordinates as text. Not a public interface.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <halin/rectangles.hpp>
#include <halin/weights.hpp>

namespace halin::detail {

/// An integer if it is only digits and a sign, and otherwise any finite decimal number. Nothing for
/// an integer of more than 64 bits, and for 1,000, whose comma may be either kind of separator.
std::optional<Weight> to_weight(std::string_view text);

/// The shortest text that stands for it.
std::string weight_text(const Weight& weight);

/// Compares them exactly, as numbers: 2 and 2.0 are equal.
bool is_less(const Weight& a, const Weight& b);
inline bool are_equal(const Weight& a, const Weight& b) { return !is_less(a, b) && !is_less(b, a); }

/// Four numbers make a rectangle. Each is replaced by its rank, which changes no intersection.
std::vector<Rectangle> ranked_rectangles(const std::vector<Weight>& coordinates);

}  // namespace halin::detail
