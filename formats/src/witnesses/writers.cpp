#include <array>

#include <fmt/format.h>

#include <halin/detail/text.hpp>
#include <halin/detail/witness_writers.hpp>
#include <halin/rectangles.hpp>
#include <halin/structure.hpp>
#include <halin/witnesses.hpp>

#include "rotation_writers.hpp"

namespace halin::detail {
namespace {

const Names numbers;  // For the vertices of a dual, and for bags.

void decomposition_json(Output& out, const Subject& it) {
  for (const Decomposition& decomposition : decompositions(it.reduction)) {
    write_json(out << R"({"leaf-cycle":)", it.names, decomposition.leaf_cycle);
    write_json(out << R"(,"tree":)", it.names, decomposition.tree);
    out << "}\n";
    if (!it.wants_all) break;
  }
}

void cycle_text(Output& out, const Subject& it) {
  out.join(hamiltonian_cycle(it.reduction), " ", [&](Vertex v) { write_field(out, it.names, v); });
  out << '\n';
}

void cycle_json(Output& out, const Subject& it) {
  write_json(out, it.names, hamiltonian_cycle(it.reduction));
  out << '\n';
}

void cycle_tour(Output& out, const Subject& it) {
  out << "NAME : halin\nTYPE : TOUR\nDIMENSION : " << it.names.size() << "\nTOUR_SECTION\n";
  for (const Vertex v : hamiltonian_cycle(it.reduction)) out << v + 1 << '\n';
  out << "-1\nEOF\n";
}

void embedding_json(Output& out, const Subject& it) {
  write_json_by_vertex(out, it.names, embedding(it.reduction));
  out << '\n';
}

void embedding_planar_code(Output& out, const Subject& it) {
  write_planar_code(out, embedding(it.reduction));
}

void embedding_planarity(Output& out, const Subject& it) {
  write_planarity(out, embedding(it.reduction));
}

void tree_decomposition_td(Output& out, const Subject& it) {
  const auto [bags, tree, width] = tree_decomposition(it.reduction);
  out << "s td " << bags.size() << ' ' << width + 1 << ' ' << it.names.size() << '\n';
  for (std::size_t i = 0; i < bags.size(); ++i) {
    out << "b " << i + 1;
    for (const Vertex v : bags[i]) out << ' ' << v + 1;
    out << '\n';
  }
  for (const auto [i, j] : tree) out << i + 1 << ' ' << j + 1 << '\n';
}

void tree_decomposition_json(Output& out, const Subject& it) {
  const auto [bags, tree, width] = tree_decomposition(it.reduction);
  write_json(out << R"({"width":)" << width << R"(,"bags":)", it.names, bags);
  write_json(out << R"(,"tree":)", numbers, tree);
  out << "}\n";
}

void dual_json(Output& out, const Subject& it) {
  const Dual found = dual(it.reduction);
  write_json(out << R"({"vertices":)" << found.graph.vertex_count() << R"(,"faces":)", it.names,
             faces(it.reduction));
  write_json(out << R"(,"edges":)", numbers, found.graph.edges());
  out << R"(,"wheels":[)";
  for (std::size_t i = 0; i < found.wheels.size(); ++i) {
    out << (i == 0 ? "" : ",") << R"({"hub":)" << found.wheels[i][0];
    write_json(out << R"(,"rim":)", numbers, found.wheels[i].subspan(1));
    out << '}';
  }
  out << R"(],"gluings":[)";
  out.join(found.gluings, ",", [&](const Gluing& gluing) {
    out << R"({"wheels":[)" << gluing.wheels[0] << ',' << gluing.wheels[1];
    write_json(out << R"(],"triangle":)", numbers, gluing.triangle);
    out << '}';
  });
  out << "]}\n";
}

void separators_json(Output& out, const Subject& it) {
  out << '[';
  out.join(separators(it.reduction), ",", [&](const Separator& separator) {
    write_json(out << R"({"edge":)", it.names, std::array{separator.edge.u, separator.edge.v});
    write_json(out << R"(,"separator":)", it.names, separator.vertices);
    out << '}';
  });
  out << "]\n";
}

void rectangles_json(Output& out, const Subject& it) {
  Vertex v = 0;
  out << '{';
  out.join(rectangles(it.reduction), ",", [&](const Rectangle& box) {
    out << json_string(it.names[v++])
        << fmt::format(":[{},{},{},{}]", box.left, box.bottom, box.right, box.top);
  });
  out << "}\n";
}

}  // namespace

std::span<const WitnessWriter> witness_writers() {
  using enum GraphClass;
  static constexpr std::array<WitnessWriter, 12> all{{
      {"decomposition", "json", "json", halin, decomposition_json},
      {"hamiltonian-cycle", "text", "txt", d3_reducible, cycle_text},
      {"hamiltonian-cycle", "json", "json", d3_reducible, cycle_json},
      {"hamiltonian-cycle", "tour", "tour", d3_reducible, cycle_tour},
      {"embedding", "json", "json", d3_reducible, embedding_json},
      {"embedding", "planar_code", "pc plc planar_code", d3_reducible, embedding_planar_code,
       planar_code_header},
      {"embedding", "planarity", "planarity", d3_reducible, embedding_planarity},
      {"tree-decomposition", "td", "td", d3_reducible, tree_decomposition_td},
      {"tree-decomposition", "json", "json", d3_reducible, tree_decomposition_json},
      {"dual", "json", "json", d3_reducible, dual_json},
      {"separators", "json", "json", d3_reducible, separators_json},
      {"rectangles", "json", "json", d3_reducible, rectangles_json},
  }};
  return all;
}

}  // namespace halin::detail
