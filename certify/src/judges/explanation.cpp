// Each kind of explanation by its definition. Nothing here is shared with the search for them.
#include "judges/judges.hpp"

namespace halin::detail {
namespace {

using checker::require;

void require_cut(const checker::Graph& graph, std::span<const Vertex> cut) {
  require(cut.size() <= 2, "a cut of ", cut.size(), " vertices shows nothing");
  std::vector<bool> is_seen(graph.vertex_count);
  for (const Vertex v : cut) {
    require(!is_seen[v], "vertex ", graph.show(v), " is listed twice");
    is_seen[v] = true;
  }
  std::vector<Vertex> reached;
  const auto reach = [&](Vertex v) {
    if (!is_seen[v]) reached.push_back(v);
    is_seen[v] = true;
  };
  for (Vertex v = 0; v < graph.vertex_count && reached.empty(); ++v) reach(v);
  for (std::size_t next = 0; next < reached.size();) {
    for (const checker::Dart dart : graph.darts[reached[next++]]) reach(graph.head(dart));
  }
  require(reached.size() + cut.size() < graph.vertex_count,
          "the graph without those vertices is not disconnected");
}

bool is_leaf_cycle(const checker::Graph& graph, std::span<const Vertex> face) try {
  checker::require_leaf_cycle(graph, face);
  return true;
} catch (const checker::Rejection&) {
  return false;
}

// A leaf cycle has m - n + 1 edges and more than half of the vertices, so few faces need the test.
void require_no_leaf_face(const checker::Graph& graph, const checker::Lists& faces) {
  for (std::size_t f = 0; f < faces.size(); ++f) {
    const std::span<const Vertex> face = faces[f];
    if (face.size() + graph.vertex_count != graph.edge_count() + 1 ||
        2 * face.size() <= graph.vertex_count)
      continue;
    require(!is_leaf_cycle(graph, face), "the face along ", graph.show(face[0], face[1]),
            " is a leaf cycle");
  }
}

}  // namespace

std::string judge_explanation(const checker::Graph& graph, const Witness& witness) {
  const std::string& kind = witness.kind;
  const std::size_t n = graph.vertex_count, m = graph.edge_count();
  const std::vector<Vertex> vertices = witness.cycle.value_or(std::vector<Vertex>());
  if (kind == "leaf-cycle") {
    checker::require_leaf_cycle(graph, vertices);
  } else if (kind == "too-small") {
    require(n < 4, "the graph has ", n, " vertices");
  } else if (kind == "low-degree") {
    require(vertices.size() == 1, "it must name one vertex");
    require(graph.darts[vertices[0]].size() < 3, "vertex ", graph.show(vertices[0]), " has degree ",
            graph.darts[vertices[0]].size());
  } else if (kind == "too-dense") {
    require(m + 2 > 2 * n, m, " edges on ", n, " vertices are not more than 2n - 2");
  } else if (kind == "cut") {
    require_cut(graph, vertices);
  } else if (kind == "kuratowski") {
    judge_kuratowski(graph, witness, [](const char* /*kind*/, const std::string& /*remark*/) {
      require(false, "it is not a subdivision of K5 or K3,3: it has a pendant edge");
    });
  } else {
    require(kind == "no-leaf-face", "there is no kind ", kind);
    require_no_leaf_face(graph, require_embedding(graph, witness));
  }
  return (kind == "leaf-cycle" ? "halin=yes kind=" : "halin=no kind=") + kind;
}

}  // namespace halin::detail
