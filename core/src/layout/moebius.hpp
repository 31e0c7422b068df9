// The plane as complex numbers, and the Möbius maps, which keep angles and take circles to circles.
#pragma once

#include <array>
#include <complex>
#include <numbers>
#include <stdexcept>

#include <halin/drawing.hpp>

namespace halin::detail {

using Complex = std::complex<double>;
using Triple = std::array<Complex, 3>;

/// The point of the unit circle at `part` of `whole` turns.
inline Complex turn(double part, std::size_t whole) {
  return std::polar(1.0, 2 * std::numbers::pi * part / static_cast<double>(whole));
}

inline Point to_point(Complex z) { return {z.real(), z.imag()}; }

/// The map that takes three points to three others. It works with differences from the first, so
/// it stays accurate where the three are very close.
class Moebius {
 public:
  Moebius(const Triple& from, const Triple& to)
      : from_(from[0]),
        to_(to[0]),
        scale_((1.0 / (to[1] - to_) - 1.0 / (to[2] - to_)) /
               (1.0 / (from[1] - from_) - 1.0 / (from[2] - from_))),
        shift_(1.0 / (to[1] - to_) - scale_ / (from[1] - from_)) {}

  Complex operator()(Complex z) const {
    return to_ + (z - from_) / (scale_ + shift_ * (z - from_));
  }

 private:
  Complex from_, to_, scale_, shift_;
};

inline Circle circle_through(const Triple& points) {
  const Complex b = points[1] - points[0];
  const Complex c = points[2] - points[0];
  const Complex offset =
      (std::norm(b) * c - std::norm(c) * b) / (std::conj(b) * c - b * std::conj(c));
  return {to_point(points[0] + offset), std::abs(offset)};
}

inline void require_precision(const Drawing& drawing) {
  for (const Arc& arc : drawing.edges) {
    const Point u = drawing.vertices[arc.edge.u];
    const Point v = drawing.vertices[arc.edge.v];
    const bool is_sound = std::hypot(u.x - v.x, u.y - v.y) >= 1e-9 && std::isfinite(arc.through.x);
    if (!is_sound) throw std::range_error("the graph is nested too deeply for double precision");
  }
}

}  // namespace halin::detail
