// After Bertault's PrEd. Edges pull, and within a face each vertex and each side push one another.
// A vertex moves less than its distance to the nearest thing that it could cross, so nothing does.
#include "pictures/loosen.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace halin::detail {
namespace {

using Vector = std::complex<double>;

// How far along a segment its nearest point to p is, from 0 to 1.
double foot_of(Vector p, Vector a, Vector b) {
  return std::clamp(((p - a) * std::conj(b - a)).real() / std::norm(b - a), 0.0, 1.0);
}

class VertexSpreader {
 public:
  VertexSpreader(const std::vector<std::vector<std::size_t>>& faces, const std::vector<Point>& at)
      : faces_(faces),
        corners_(at.size()),
        spacing_(std::sqrt(std::numbers::pi / static_cast<double>(at.size()))) {
    for (const Point point : at) at_.emplace_back(point.x, point.y);
    for (std::size_t f = 0; f < faces.size(); ++f) {
      for (std::size_t i = 0; i < faces[f].size(); ++i) corners_[faces[f][i]].emplace_back(f, i);
    }
  }

  void move(std::size_t v, double stride) {
    force_ = 0;
    clearance_ = 1;
    for (const auto& [f, i] : corners_[v]) feel_face(faces_[f], i);
    const double length = std::sqrt(std::norm(force_));
    if (length > 0)
      at_[v] += force_ *
                (std::min({stride * spacing_, 0.05 * spacing_ * length, clearance_ / 2}) / length);
  }

  Point at(std::size_t v) const { return {at_[v].real(), at_[v].imag()}; }

 private:
  void feel_face(const std::vector<std::size_t>& face, std::size_t i) {
    const std::size_t size = face.size(), next = face[(i + 1) % size],
                      last = face[(i + size - 1) % size];
    const Vector here = at_[face[i]], edge = at_[next] - here;
    force_ += edge * (0.5 / std::max(spacing_,
                                     std::sqrt(std::norm(edge))));  // A long edge pulls no harder.
    for (std::size_t k = 1; k < size; ++k) {
      const std::size_t w = face[(i + k) % size];
      const Vector there = at_[w], onward = at_[face[(i + k + 1) % size]];
      push(here - there, 1);
      if (k + 1 < size)
        push(here - (there + foot_of(here, there, onward) * (onward - there)), side_weight);
      for (const std::size_t end : {next, last}) {
        if (end == w) continue;
        const double foot = foot_of(there, here, at_[end]);
        push(here + foot * (at_[end] - here) - there, side_weight * (1 - foot));
      }
    }
  }

  void push(Vector away, double weight) {
    const double squared = std::max(std::norm(away), 1e-30), distance = std::sqrt(squared);
    clearance_ = std::min(clearance_, distance);
    if (distance < 2 * spacing_)
      force_ += away * (weight * (spacing_ * spacing_ / squared - 0.25) / distance);
  }

  static constexpr double side_weight = 0.15;

  const std::vector<std::vector<std::size_t>>& faces_;
  std::vector<std::vector<std::pair<std::size_t, std::size_t>>>
      corners_;  // A face, and a place in it.
  std::vector<Vector> at_;
  double spacing_;
  Vector force_;
  double clearance_ = 0;
};

}  // namespace

void loosen(const std::vector<std::vector<std::size_t>>& faces, const std::vector<bool>& pinned,
            std::vector<Point>& at) {
  double work = 1;
  for (const std::vector<std::size_t>& face : faces)
    work += std::pow(static_cast<double>(face.size()), 2);
  const int rounds = static_cast<int>(std::min(5e7 / work, 8.0 * static_cast<double>(at.size())));
  VertexSpreader loosener(faces, at);
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t v = 0; v < at.size(); ++v) {
      if (!pinned[v]) loosener.move(v, 0.4 * (rounds - round) / rounds);
    }
  }
  for (std::size_t v = 0; v < at.size(); ++v) at[v] = loosener.at(v);
}

}  // namespace halin::detail
