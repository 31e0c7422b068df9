// Each printed form of each witness is verified if it is true, and rejected if it is corrupted. A
// corruption is false by the definition, and the forms are spelled here as the tools spell them.
#include <halin/formats.hpp>
#include <halin/structure.hpp>
#include <halin/witnesses.hpp>

#include "properties.hpp"
#include "verify/verification.hpp"

namespace halin::proptests {
namespace {

using Texts = std::vector<std::string>;
using Sequence = std::vector<Vertex>;
using Sequences = std::vector<Sequence>;

template <class Items>
std::string joined(const Items& items, const std::string& separator, const auto& spell) {
  std::string text;
  for (const auto& item : items) text += (text.empty() ? "" : separator) + spell(item);
  return text;
}

// A graph whose vertices are numbers, or words that Python prints in quotes.
struct Printer {
  NamedGraph named;

  std::string bare(Vertex v) const { return named.names[v]; }
  std::string name(Vertex v) const {
    return named.names.are_numbers() ? bare(v) : "'" + bare(v) + "'";
  }
  std::string names(const Sequence& vertices, const std::string& separator = ", ") const {
    return joined(vertices, separator, [this](Vertex v) { return name(v); });
  }
  std::string pairs(const std::vector<Edge>& edges, const std::string& open,
                    const std::string& sign, const std::string& close,
                    const std::string& separator = ", ") const {
    return joined(edges, separator,
                  [&](Edge edge) { return open + name(edge.u) + sign + name(edge.v) + close; });
  }

  Texts of_edges(const std::vector<Edge>& edges) const {
    const std::string tuples = "[" + pairs(edges, "(", ", ", ")") + "]";
    const std::string dashes =
        joined(edges, ", ", [this](Edge it) { return bare(it.u) + "-" + bare(it.v); });
    return {tuples,
            "EdgeView(" + tuples + ")",
            "EdgeList" + tuples,
            "edges = " + tuples + ";",
            "(False, " + tuples + ")",
            "[" + pairs(edges, "(", ", ", ", None)") + "]",
            "[" + pairs(edges, "(", " : ", ")") + "]",
            "{" + pairs(edges, "", " <-> ", "") + "}",
            "{{" + pairs(edges, "", " <-> ", "") + "}}",
            "{" + pairs(edges, "{", ",", "}") + "}",
            "[" + pairs(edges, "[", " ", "]", "\n ") + "]",
            "[" + pairs(edges, "", " ", "", "; ") + "]",
            pairs(edges, "(", ",", ")", " "),
            pairs(edges, "(", ", ", ")", "\n"),
            dashes,
            "[" + dashes + "]"};
  }

  Texts of_cycle(const Sequence& cycle) const {
    std::vector<Edge> edges;
    for (std::size_t i = 0; i < cycle.size(); ++i)
      edges.push_back({cycle[i], cycle[(i + 1) % cycle.size()]});
    const std::string list = "[" + names(cycle) + "]";
    Texts texts = of_edges(edges);
    texts.insert(texts.end(), {list, "(" + names(cycle) + ")", "{" + names(cycle) + "}",
                               "[ " + names(cycle, "  ") + "]", "[" + names(cycle, "\n ") + "]",
                               "array(" + list + ", dtype=int32)", "(True, " + list + ")",
                               "tour := " + list + ";", "[" + names(cycle, " -> ") + "]",
                               "{" + pairs(edges, "", ": ", "") + "}",
                               joined(cycle, " -> ", [this](Vertex v) { return bare(v); })});
    return texts;
  }

  Texts of_rotations(const Sequences& rotations) const {
    Sequence all(rotations.size());
    std::iota(all.begin(), all.end(), 0);
    const auto after = [&](Vertex v, Vertex w, std::size_t steps) {
      const Sequence& around = rotations[v];
      return around[(static_cast<std::size_t>(std::ranges::find(around, w) - around.begin()) +
                     steps) %
                    around.size()];
    };
    const auto half_edges = [&](Vertex v) {  // Sorted, so that their order is not the rotation.
      return name(v) + ": {" +
             joined(std::set(rotations[v].begin(), rotations[v].end()), ", ",
                    [&](Vertex w) {
                      return name(w) + ": {'cw': " + name(after(v, w, 1)) +
                             ", 'ccw': " + name(after(v, w, rotations[v].size() - 1)) + "}";
                    }) +
             "}";
    };
    std::vector<std::vector<Edge>> faces;
    std::set<std::pair<Vertex, Vertex>> seen;
    for (const Vertex v : all) {
      for (const Vertex w : rotations[v]) {
        if (!seen.contains({v, w})) faces.emplace_back();
        for (Edge it{v, w}; seen.insert({it.u, it.v}).second; it = {it.v, after(it.v, it.u, 1)})
          faces.back().push_back(it);
      }
    }
    const auto lists = [&](const std::string& sign) {
      return joined(all, ", ", [&](Vertex v) {
        return (sign.empty() ? "" : name(v) + sign) + "[" + names(rotations[v]) + "]";
      });
    };
    Texts texts{"{" + lists(": ") + "}",
                "{" + lists("=") + "}",
                "[" + lists(" -> ") + ", ]",
                "[" + lists("") + "]",
                "{" + joined(all, ", ", half_edges) + "}",
                "AdjacencyView({" + joined(all, ", ", half_edges) + "})",
                "[" + joined(faces, ", ", [&](const auto& face) {
                  return "[" + pairs(face, "(", ", ", ")") + "]";
                }) + "]"};
    if (all.size() > 4) {  // The faces of K4 can be its rotations.
      texts.push_back("[" +
                      joined(faces, ", ",
                             [&](const auto& face) {
                               return "[" +
                                      joined(face, ", ", [&](Edge it) { return name(it.u); }) + "]";
                             }) +
                      "]");
    }
    return texts;
  }

  Texts of_bags(const Sequences& bags, const std::vector<Edge>& tree) const {
    const auto bag = [&](Vertex i) { return "frozenset({" + names(bags[i]) + "})"; };
    std::map<Vertex, Sequence> around{{0, {}}};
    for (const auto [i, j] : tree) {
      around[i].push_back(j);
      around[j].push_back(i);
    }
    Texts texts{"{" +
                joined(around, ", ",
                       [&](const auto& it) {
                         return bag(it.first) + ": [" + joined(it.second, ", ", bag) + "]";
                       }) +
                "}"};
    if (tree.empty()) return texts;
    texts.push_back(
        "[" +
        joined(tree, ", ", [&](Edge it) { return "(" + bag(it.u) + ", " + bag(it.v) + ")"; }) +
        "]");
    texts.push_back("[" +
                    joined(tree, ", ",
                           [&](Edge it) {
                             return "({" + names(bags[it.u]) + "}, {" + names(bags[it.v]) +
                                    "}, None)";
                           }) +
                    "]");
    return texts;
  }

  // An unreadable form throws, and so fails the property.
  void expect(const std::string& kind, const Texts& texts, bool is_true) const {
    std::ostringstream file;
    write_graph(file, named.graph, "json", named.names);
    for (const std::string& text : texts) {
      RC_LOG() << text << '\n';
      halin::detail::Input graphs({}, file.str()), witness({}, text + '\n');
      std::vector<bool> verdicts;
      cli::verify(kind, graphs, witness,
                  [&](const cli::WitnessResult& it) { verdicts.push_back(it.judgement.verified); });
      RC_ASSERT(verdicts == std::vector{is_true});
    }
  }
};

Printer printer_of(Graph graph) {
  std::vector<std::string> words;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) words.push_back("v" + std::to_string(v));
  const Names names =
      below(3) == 2 ? Names(words) : Names(words.size(), static_cast<Vertex>(below(2)));
  return {{std::move(graph), names}};
}

Sequences unpacked(const VertexLists& lists) {
  Sequences all;
  for (std::size_t i = 0; i < lists.size(); ++i) all.emplace_back(lists[i].begin(), lists[i].end());
  return all;
}

Printer small_halin_graph() { return printer_of(to_core(*rc::gen::scale(0.15, halin_graphs()))); }

RC_GTEST_PROP(PrintedWitnesses, HamiltonianCycles, ()) {
  const Printer printer = small_halin_graph();
  Sequence cycle = hamiltonian_cycle(reduce(printer.named.graph));
  printer.expect("hamiltonian-cycle", printer.of_cycle(cycle), true);
  cycle.erase(cycle.begin() + static_cast<std::ptrdiff_t>(below(cycle.size())));
  printer.expect("hamiltonian-cycle", printer.of_cycle(cycle), false);
}

// One edge more makes a tree no tree, and a cycle no cycle.
RC_GTEST_PROP(PrintedWitnesses, Decompositions, ()) {
  const Printer printer = small_halin_graph();
  auto [leaves, tree] = decompositions(reduce(printer.named.graph)).at(0);
  std::vector<Edge> cycle;
  for (std::size_t i = 0; i < leaves.size(); ++i)
    cycle.push_back({leaves[i], leaves[(i + 1) % leaves.size()]});
  for (const bool is_true : {true, false}) {
    printer.expect("decomposition", printer.of_edges(cycle), is_true);
    printer.expect("decomposition", printer.of_edges(tree), is_true);
    printer.expect(
        "decomposition",
        {"array([" + printer.names(leaves) + "])", "frozenset({" + printer.names(leaves) + "})"},
        is_true);
    tree.push_back({leaves[0], leaves[1]});
    leaves.push_back(leaves[1]);
    cycle.push_back(tree[0]);
  }
}

// By Whitney's theorem, a change at one vertex of a 3-connected plane graph leaves the plane.
RC_GTEST_PROP(PrintedWitnesses, Embeddings, ()) {
  const Printer printer = small_halin_graph();
  Sequences rotations = unpacked(embedding(reduce(printer.named.graph)));
  printer.expect("embedding", printer.of_rotations(rotations), true);
  Sequence& around = rotations[below(rotations.size())];
  std::swap(around[0], around[1]);
  printer.expect("embedding", printer.of_rotations(rotations), false);
}

RC_GTEST_PROP(PrintedWitnesses, TreeDecompositions, ()) {
  const Printer printer = small_halin_graph();
  const TreeDecomposition found = tree_decomposition(reduce(printer.named.graph));
  Sequences bags = unpacked(found.bags);
  printer.expect("tree-decomposition", printer.of_bags(bags, found.tree), true);
  const Vertex lost = bags[0][0];
  for (Sequence& bag : bags) std::erase(bag, lost);
  printer.expect("tree-decomposition", printer.of_bags(bags, found.tree), false);
}

RC_GTEST_PROP(PrintedWitnesses, KuratowskiSubgraphs, ()) {
  std::vector<Edge> edges;
  Vertex n = 6;
  for (Vertex e = 0; e < 9; ++e) {
    Vertex end = e / 3;
    for (std::size_t inner = below(3); inner > 0; --inner, ++n)
      edges.push_back({std::exchange(end, n), n});
    edges.push_back({end, 3 + e % 3});
  }
  const Printer printer = printer_of(Graph(n, edges));
  printer.expect("kuratowski", printer.of_edges(edges), true);
  edges.erase(edges.begin() + static_cast<std::ptrdiff_t>(below(edges.size())));
  printer.expect("kuratowski", printer.of_edges(edges), false);
}

}  // namespace
}  // namespace halin::proptests
