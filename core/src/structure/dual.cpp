// Undoing the trace splits the graph into pieces, each a wheel, and the dual of a wheel is a wheel.
// K4 is the first piece. Undoing D3a opens a new K4, glued on the three faces around p; undoing D3b
// adds a spoke to the piece of its apex.
#include <optional>

#include <halin/structure.hpp>

#include "witnesses/plane_graph.hpp"

namespace halin {
namespace {

using detail::Dart;
using detail::PlaneGraph;
using Face = Vertex;  // Numbered as they appear, until the end.

class GrowingDual {
 public:
  GrowingDual(std::size_t vertex_count, const detail::K4& k4)
      : plane_(vertex_count, k4), face_(4 * vertex_count), piece_of_(vertex_count) {
    const Dart first = PlaneGraph::first_dart(k4[0]);
    for (Dart dart = first; dart < first + 3; ++dart) name_triangle(dart, face_count_++);
    name_triangle(plane_.twin(plane_.next_around_face(first)), face_count_);
    pieces_.push_back({face_count_++, faces_around(k4[0])});
  }

  // Each corner keeps two of the faces around p, and has the triangle opposite its outer edge.
  void operator()(const TriangleStep& step) {
    const std::array<Face, 3> around = faces_around(step.p);
    gluings_.push_back({{piece_of_[step.p], pieces_.size()}, around});
    plane_(step);
    for (const Vertex corner : {step.p, step.q, step.r}) {
      std::copy(around.begin(), around.end(), &face_[PlaneGraph::first_dart(corner)]);
      piece_of_[corner] = static_cast<std::uint32_t>(pieces_.size());
    }
    const Dart pq = plane_.dart(step.p, step.q);
    const bool is_inside = plane_.head(plane_.next_around_face(pq)) == step.r;
    name_triangle(is_inside ? pq : plane_.twin(pq), face_count_);
    // Seen from the rest of the graph, the three faces go round the other way.
    pieces_.push_back({face_count_++, {around[2], around[1], around[0]}});
  }

  // A triangle splits in two, and the face beyond it is the one that the apex does not touch.
  void operator()(const PathStep& step) {
    plane_(step);
    const Dart qs = plane_.dart(step.q, step.s);
    const Dart second = plane_.next_around_vertex(qs);
    const Dart beyond = plane_.next_around_vertex(second);
    name_triangle(qs, face_[plane_.next_around_face(qs)]);
    name_triangle(second, face_count_++);
    face_[beyond] = face_[plane_.next_around_face(beyond)];
    piece_of_[step.q] = piece_of_[step.s];
    pieces_[piece_of_[step.s]] = {face_[beyond], {}, step.s};
  }

  Dual result() && {
    const std::vector<Vertex> final_face = plane_.faces().of_dart;
    std::vector<Vertex> number(face_count_);
    std::vector<Edge> edges;
    for (Dart dart = 0; dart < plane_.dart_count(); ++dart) {
      number[face_[dart]] = final_face[dart];
      const Edge edge{final_face[dart], final_face[plane_.twin(dart)]};
      if (edge.u < edge.v) edges.push_back(edge);
    }
    Dual dual{Graph(face_count_, std::move(edges)), {}, std::move(gluings_)};
    std::vector<Vertex> wheel;
    for (const Piece& piece : pieces_) {
      wheel = {number[piece.hub]};
      if (piece.apex) {
        plane_.around_vertex(*piece.apex, [&](Dart dart) { wheel.push_back(final_face[dart]); });
      } else {
        for (const Face face : piece.rim) wheel.push_back(number[face]);
      }
      dual.wheels.push_back(wheel);
    }
    for (Gluing& gluing : dual.gluings) {
      for (Vertex& face : gluing.triangle) face = number[face];
    }
    return dual;
  }

 private:
  struct Piece {
    Face hub;
    std::array<Face, 3> rim;
    std::optional<Vertex> apex = {};  // If it has one, the rim is the faces around that.
  };

  std::array<Face, 3> faces_around(Vertex v) const {
    const Dart first = PlaneGraph::first_dart(v);
    return {face_[first], face_[first + 1], face_[first + 2]};
  }

  void name_triangle(Dart dart, Face face) {
    for (int i = 0; i < 3; ++i, dart = plane_.next_around_face(dart)) face_[dart] = face;
  }

  PlaneGraph plane_;
  std::vector<Face> face_;  // Of each dart.
  Face face_count_ = 0;
  std::vector<std::uint32_t> piece_of_;
  std::vector<Piece> pieces_;
  std::vector<Gluing> gluings_;
};

}  // namespace

Dual dual(const Reduction& reduction) {
  GrowingDual growing(reduction.vertex_count(), detail::k4_of(reduction));
  reverse(reduction, growing);
  return std::move(growing).result();
}

}  // namespace halin
