// The drawings, measured with ruler and protractor.
#include <complex>
#include <numbers>

#include "certify/src/pictures/general_layouts.hpp"
#include "properties.hpp"

namespace halin::proptests {
namespace {

using Complex = std::complex<double>;
constexpr double pi = std::numbers::pi;

Complex complex(Point point) { return {point.x, point.y}; }

// The Möbius map t -> at(t) takes 0, 1/2 and 1 to the three points, and so [0, 1] to the arc.
struct Curve {
  Curve(const Drawing& drawing, const Arc& arc)
      : from(complex(drawing.vertices[arc.edge.u])),
        to(complex(drawing.vertices[arc.edge.v])),
        bend((complex(arc.through) - from) / (to - complex(arc.through))) {
    bend /= std::abs(bend);  // The same arc, with its middle at 1/2.
  }
  Complex at(double t) const { return (from * (1 - t) + to * bend * t) / (1 - t + bend * t); }
  Complex leaving_start() const { return (to - from) * bend; }
  Complex leaving_end() const { return (from - to) / bend; }

  Complex from, to, bend;
};

bool cross(Complex a, Complex b, Complex c, Complex d) {
  const auto side = [](Complex p, Complex q, Complex r) {
    return ((r - p) * std::conj(q - p)).imag();
  };
  if (std::abs(a + b - c - d) > std::abs(a - b) + std::abs(c - d)) return false;
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

// Each edge is cut into `pieces` segments, which stop just short of its ends.
std::size_t crossings(const Drawing& drawing, std::size_t pieces) {
  std::vector<std::pair<Complex, Complex>> segments;
  for (const Arc& arc : drawing.edges) {
    const Curve curve(drawing, arc);
    const auto at = [&](std::size_t i) {
      return curve.at(0.001 + 0.998 * static_cast<double>(i) / static_cast<double>(pieces));
    };
    for (std::size_t i = 0; i < pieces; ++i) segments.emplace_back(at(i), at(i + 1));
  }
  std::size_t count = 0;
  for (std::size_t i = 0; i < segments.size(); ++i) {
    for (std::size_t j = 0; j < i - i % pieces; ++j) {
      if (cross(segments[i].first, segments[i].second, segments[j].first, segments[j].second))
        ++count;
    }
  }
  return count;
}

bool shows(const Drawing& drawing, const TestGraph& graph) {
  TestGraph drawn{drawing.vertices.size(), {}};
  for (const Arc& arc : drawing.edges) drawn.edges.emplace_back(arc.edge.u, arc.edge.v);
  return drawn.edges.size() == graph.edges.size() && oracle::Sets(drawn) == oracle::Sets(graph) &&
         std::ranges::all_of(drawing.vertices,
                             [](Point point) { return std::abs(complex(point)) < 1 + 1e-9; });
}

rc::Gen<TestGraph> drawable() { return rc::gen::scale(0.6, members()); }

TEST(Drawings, CrossingsAreCounted) {
  Drawing square{
      {{0, 0}, {1, 1}, {0, 1}, {1, 0}}, {{{0, 1}, {0.5, 0.5}}, {{2, 3}, {0.3, 0.4}}}, {}};
  EXPECT_EQ(crossings(square, 9), 1U);
  square.edges[1].through = {-0.3, -0.3};
  EXPECT_EQ(crossings(square, 9), 0U);
}

RC_GTEST_PROP(Drawings, LombardiHasEqualAnglesAndNoCrossing, ()) {
  const TestGraph graph = *drawable();
  const Drawing drawing = lombardi_drawing(reduce(to_core(graph)));
  RC_ASSERT(shows(drawing, graph));
  std::vector<std::vector<double>> directions(graph.vertex_count);
  for (const Arc& arc : drawing.edges) {
    directions[arc.edge.u].push_back(std::arg(Curve(drawing, arc).leaving_start()));
    directions[arc.edge.v].push_back(std::arg(Curve(drawing, arc).leaving_end()));
  }
  for (std::vector<double>& around : directions) {
    std::ranges::sort(around);
    for (std::size_t i = 1; i < around.size(); ++i) {
      RC_ASSERT(std::abs(around[i] - around[i - 1] - 2 * pi / static_cast<double>(around.size())) <
                1e-7);
    }
  }
  RC_ASSERT(crossings(drawing, 8) == 0U);
}

RC_GTEST_PROP(Drawings, DiscsTouchExactlyIfTheirFacesDo, ()) {
  const Reduction reduction = reduce(to_core(*drawable()));
  const std::vector<Circle> discs = lombardi_drawing(reduction).packing;
  const oracle::Sets neighbours(oracle::dual(from_core(faces(reduction))));
  RC_ASSERT(discs.size() == neighbours.size());
  RC_ASSERT(std::ranges::count(discs, 1.0, &Circle::radius) == 1);
  for (std::size_t f = 0; f < discs.size(); ++f) {
    for (std::size_t g = 0; g < f; ++g) {
      const auto [small, large] = std::minmax(discs[f].radius, discs[g].radius);
      const double distance = std::abs(complex(discs[f].centre) - complex(discs[g].centre));
      const double gap = (large == 1 ? 1 - small - distance : distance - small - large) / small;
      RC_ASSERT(gap > -1e-6 && neighbours.has_edge(f, g) == (gap < 1e-6));
    }
  }
}

RC_GTEST_PROP(Drawings, RadialHasItsLeavesOnTheCircleAndNoCrossing, ()) {
  const TestGraph graph = *rc::gen::scale(2.0, halin_graphs());
  for (const Decomposition& decomposition : decompositions(reduce(to_core(graph)))) {
    const Drawing drawing = radial_drawing(decomposition);
    RC_ASSERT(shows(drawing, graph) && crossings(drawing, 1) == 0U);
    for (Vertex v = 0; v < graph.vertex_count; ++v) {
      const bool is_on_circle = std::abs(complex(drawing.vertices[v])) > 1 - 1e-9;
      RC_ASSERT(is_on_circle == (std::ranges::count(decomposition.leaf_cycle, v) == 1));
    }
    for (const Arc& arc : drawing.edges) RC_ASSERT(std::abs(Curve(drawing, arc).bend - 1.0) < 1e-9);
  }
}

RC_GTEST_PROP(Drawings, AnyGraphHasOneAndAPlanarGraphOneWithoutCrossings, ()) {
  const TestGraph graph = *rc::gen::scale(0.4, graphs());
  const std::optional<Drawing> drawing = halin::detail::planar_drawing(to_core(graph));
  RC_ASSERT(drawing.has_value() == oracle::embedding(graph).has_value());
  RC_ASSERT(shows(drawing ? *drawing : halin::detail::force_drawing(to_core(graph)), graph));
  if (drawing) RC_ASSERT(crossings(*drawing, 1) == 0U);
}

}  // namespace
}  // namespace halin::proptests
