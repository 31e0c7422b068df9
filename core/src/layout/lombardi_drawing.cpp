// Each edge passes through the point where the circles of its two faces touch. Around any vertex,
// some Möbius map makes those points a regular polygon; the vertex is the image of its centre.
// What is left to choose is one last map, for the whole: the outer face, and where to look closely.
#include <algorithm>
#include <numeric>

#include "layout/circle_packing.hpp"
#include "witnesses/plane_graph.hpp"

namespace halin {
namespace {

using detail::Complex;
using detail::Dart;
using detail::Moebius;
using detail::Triple;
using detail::turn;

struct Figure {
  std::vector<Complex> vertices;
  std::vector<Edge> edges;
  std::vector<Complex> contacts;   // Of each edge.
  std::vector<Triple> circles;     // Three contacts of each face, in the face's order.
  std::vector<std::size_t> sides;  // Of each face.
};

// Three of the points, well apart, which keeps what is made of them accurate.
Triple spread(std::span<const Complex> points) {
  return {points[0], points[points.size() / 3], points[2 * points.size() / 3]};
}

Figure raw_figure(const Reduction& reduction) {
  const detail::CirclePacking packing(dual(reduction));
  const detail::PlaneGraph plane(reduction);
  const detail::PlaneGraph::Faces faces = plane.faces();
  const auto contact = [&](Dart dart) {
    return packing.contact(faces.of_dart[dart], faces.of_dart[plane.twin(dart)]);
  };
  Figure figure;
  std::vector<Complex> points;
  for (Vertex v = 0; v < reduction.vertex_count(); ++v) {
    points.clear();
    plane.around_vertex(v, [&](Dart dart) { points.push_back(contact(dart)); });
    const auto corner = [k = points.size()](std::size_t i) {
      return turn(static_cast<double>(i), k);
    };
    const Triple polygon{corner(0), corner(points.size() / 3), corner(2 * points.size() / 3)};
    figure.vertices.push_back(Moebius(polygon, spread(points))(0));
  }
  for (Dart dart = 0; dart < plane.dart_count(); ++dart) {
    if (plane.tail(dart) < plane.head(dart)) {
      figure.edges.push_back({plane.tail(dart), plane.head(dart)});
      figure.contacts.push_back(contact(dart));
    }
    if (faces.of_dart[dart] < figure.circles.size()) continue;  // Faces are numbered as met here.
    points = {contact(dart)};
    for (Dart next = plane.next_around_face(dart); next != dart;
         next = plane.next_around_face(next)) {
      points.push_back(contact(next));
    }
    figure.circles.push_back(spread(points));
    figure.sides.push_back(points.size());
  }
  return figure;
}

// Takes the circle of a face to the unit circle, with the drawing inside, and then `focus` to 0.
struct View {
  std::size_t outer_face;
  Moebius to_disc;
  Complex focus = 0;
  Complex spin = 1;
  double legibility = 0;

  Complex operator()(Complex z) const {
    z = to_disc(z);
    return spin * (z - focus) / (1.0 - std::conj(focus) * z);
  }
};

// A smooth stand-in for the shortest edge: a mean of the lengths in which the short ones dominate.
double legibility(const Figure& figure, const View& view) {
  std::vector<Complex> at(figure.vertices.size());
  std::ranges::transform(figure.vertices, at.begin(), view);
  double sum = 0;
  for (const auto [u, v] : figure.edges) sum += 1 / std::norm(at[u] - at[v]);
  return std::isnan(sum) ? 0 : 1 / sum;
}

View best_view_from(const Figure& figure, std::size_t face) {
  View best{face, Moebius(figure.circles[face], {turn(0, 3), turn(1, 3), turn(2, 3)})};
  best.legibility = legibility(figure, best);
  constexpr int most_rounds = 120;
  double stride = 0.5;
  for (int round = 0; round < most_rounds && stride > 1e-4; ++round) {
    const View start = best;
    for (int direction = 0; direction < 4; ++direction) {
      View next = start;
      const Complex move = stride * turn(direction, 4);
      next.focus = (move + start.focus) / (1.0 + std::conj(start.focus) * move);
      next.legibility = legibility(figure, next);
      if (next.legibility > best.legibility) best = next;
    }
    if (best.focus == start.focus) stride /= 2;
  }
  return best;
}

// A face with many sides leaves the most room, so only those are tried as the outer face.
View best_view(const Figure& figure) {
  constexpr std::ptrdiff_t most_faces = 8;
  std::vector<std::size_t> faces(figure.sides.size());
  std::iota(faces.begin(), faces.end(), 0);
  const auto last = faces.begin() + std::min(most_faces, std::ssize(faces));
  std::partial_sort(faces.begin(), last, faces.end(), [&](std::size_t f, std::size_t g) {
    return std::pair(figure.sides[g], f) < std::pair(figure.sides[f], g);
  });
  View best = best_view_from(figure, faces[0]);
  for (auto face = faces.begin() + 1; face != last; ++face) {
    const View view = best_view_from(figure, *face);
    if (view.legibility > best.legibility * 1.001) best = view;
  }
  // The longest edge goes to the bottom, which shows a mirror symmetry if there is one.
  const auto length = [&](Edge e) {
    return std::norm(best(figure.vertices[e.u]) - best(figure.vertices[e.v]));
  };
  const auto longest = std::ranges::max_element(figure.edges, {}, length) - figure.edges.begin();
  const Complex anchor = best(figure.contacts[static_cast<std::size_t>(longest)]);
  if (std::abs(anchor) > 0.01) best.spin = Complex(0, -std::abs(anchor)) / anchor;
  return best;
}

}  // namespace

Drawing lombardi_drawing(const Reduction& reduction) {
  const Figure figure = raw_figure(reduction);
  const View view = best_view(figure);
  Drawing drawing;
  for (const Complex z : figure.vertices) drawing.vertices.push_back(detail::to_point(view(z)));
  for (std::size_t e = 0; e < figure.edges.size(); ++e) {
    drawing.edges.push_back({figure.edges[e], detail::to_point(view(figure.contacts[e]))});
  }
  for (const auto& [a, b, c] : figure.circles) {
    drawing.packing.push_back(detail::circle_through({view(a), view(b), view(c)}));
  }
  drawing.packing[view.outer_face] = {{0, 0}, 1};
  detail::require_precision(drawing);
  return drawing;
}

}  // namespace halin
