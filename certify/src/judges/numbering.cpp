#include "judges/numbering.hpp"

#include <halin/detail/names.hpp>

#include "checker/require.hpp"

namespace halin::detail {
namespace {

// The vertex for each name; or fewer, up to the first name that is none.
std::vector<Vertex> look_up(const Names& names, const Names& among) {
  const NameIndex index(among);
  std::vector<Vertex> image;
  for (Vertex i = 0; i < names.size(); ++i) {
    const std::optional<Vertex> v = index.find(names[i]);
    if (!v) break;
    image.push_back(*v);
  }
  return image;
}

std::vector<Vertex> resolve(const Witness& witness, const Names& graph_names, const Note& note) {
  const std::size_t n = graph_names.size();
  const Names positions(n, witness.first_position.value_or(0));
  const Names& expected = witness.first_position ? positions : graph_names;
  std::vector<Vertex> image = look_up(witness.names, expected);
  const auto unknown = static_cast<Vertex>(image.size());
  if (unknown == witness.names.size()) return image;

  const auto last = static_cast<Vertex>(n - 1);
  const bool is_range = n > 0 && witness.kind.empty() && expected.are_numbers() &&
                        expected.number(0) <= 1 &&
                        expected.number(last) == expected.number(0) + last;
  const std::uint64_t other_first = is_range ? 1 - expected.number(0) : 0;
  if (is_range) image = look_up(witness.names, Names(n, other_first));
  checker::require(image.size() == witness.names.size(), "the graph has no vertex ",
                   witness.names[unknown]);
  note("numbering", checker::message("the witness numbers the vertices from ", other_first,
                                     ", not from ", expected.number(0)));
  return image;
}

}  // namespace

Witness in_graph_vertices(Witness witness, const Names& graph_names, const Note& note) {
  const std::uint64_t declared = witness.vertex_count.value_or(graph_names.size());
  checker::require(declared == graph_names.size(), "it is for ", declared,
                   " vertices, and the graph has ", graph_names.size());
  const std::vector<Vertex> image = resolve(witness, graph_names, note);
  const auto renamed = [&image](std::span<const Vertex> list) {
    std::vector<Vertex> vertices;
    for (const Vertex v : list) vertices.push_back(image[v]);
    return vertices;
  };
  if (witness.cycle) witness.cycle = renamed(*witness.cycle);
  if (witness.leaves) witness.leaves = renamed(*witness.leaves);
  if (witness.edges) {
    for (Edge& edge : *witness.edges) edge = {image[edge.u], image[edge.v]};
  }
  if (witness.bags) {
    VertexLists bags;
    for (std::size_t i = 0; i < witness.bags->size(); ++i)
      bags.push_back(renamed((*witness.bags)[i]));
    witness.bags = std::move(bags);
  }
  return witness;
}

}  // namespace halin::detail
