// Explanations in words and in JSON.
#include <algorithm>
#include <map>
#include <set>

#include <halin/detail/explanation.hpp>
#include <halin/detail/paths.hpp>
#include <halin/detail/text.hpp>

namespace halin {
namespace detail {
namespace {

using Kind = Explanation::Kind;

class ExplanationWriter {
 public:
  ExplanationWriter(const Graph& graph, const Explanation& explanation, const Names& names)
      : graph_(graph),
        explanation_(explanation),
        names_(names),
        n_(graph.vertex_count()),
        m_(graph.edge_count()) {
    require_names_of(graph, names);
  }

  std::string short_reason() const {
    switch (explanation_.kind) {
      case Kind::leaf_cycle: return "a tree, and a cycle through its leaves";
      case Kind::too_small:
        return "it has " + counted(n_, "vertex", "vertices") + ", but a Halin graph has at least 4";
      case Kind::low_degree:
        return "vertex " + names_[explanation_.vertices.at(0)] + " has degree " +
               std::to_string(adjacency(graph_)[explanation_.vertices[0]].size());
      case Kind::too_dense:
        return "it has " + std::to_string(m_) + " edges, and 2n - 2 is " +
               std::to_string(2 * n_ - 2);
      case Kind::cut:
        return explanation_.vertices.empty()
                   ? "it is disconnected"
                   : (explanation_.vertices.size() == 1 ? "removing vertex "
                                                        : "removing vertices ") +
                         list(explanation_.vertices, " and ") + " disconnects it";
      case Kind::kuratowski:
        return std::string("it contains a subdivision of ") +
               (paths().size() == 10 ? "K5" : "K3,3");
      case Kind::no_leaf_face:
        return "no face has the " + std::to_string(m_ - n_ + 1) + " edges of a leaf cycle";
    }
    return "";
  }

  std::string sentences() const {
    switch (explanation_.kind) {
      case Kind::leaf_cycle:
        return "Halin: if the edges of the cycle " + list(explanation_.vertices, " - ") +
               " are removed, the rest is a tree with those leaves, in that order around it.";
      case Kind::too_small: return "Not Halin: " + short_reason() + '.';
      case Kind::low_degree:
        return "Not Halin: " + short_reason() +
               ", but every vertex of a Halin graph has degree at least 3.";
      case Kind::too_dense:
        return "Not Halin: " + short_reason() +
               ". A tree has n - 1 edges, and a cycle through its leaves has at most n - 1 more.";
      case Kind::cut:
        return "Not Halin: " + short_reason() + ", while a Halin graph is 3-connected. " + parts();
      case Kind::kuratowski:
        return "Not Halin: " + short_reason() + ", so it is not planar. " + subdivision();
      case Kind::no_leaf_face:
        return "Not Halin: it is planar, but " + short_reason() + " (m - n + 1). " + faces();
    }
    return "";
  }

 private:
  std::string list(std::span<const Vertex> vertices, std::string_view separator) const {
    constexpr std::size_t longest = 40, shown = 12;
    std::string text;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      if (i > 0) text += separator;
      if (i == shown && vertices.size() > longest) {
        text += '(' + std::to_string(vertices.size() - shown - 1) + " more)";
        i = vertices.size() - 2;
      } else {
        text += names_[vertices[i]];
      }
    }
    return text;
  }

  std::string parts() const {
    std::map<Vertex, std::vector<Vertex>> components;
    const std::vector<Vertex> component =
        components_without(adjacency(graph_), explanation_.vertices);
    for (Vertex v = 0; v < n_; ++v) components[component[v]].push_back(v);
    for (const Vertex v : explanation_.vertices) components.erase(v);
    const auto smallest = std::ranges::min_element(
        components, {}, [](const auto& entry) { return entry.second.size(); });
    return "One part is {" + list(smallest->second, ", ") + "}.";
  }

  std::vector<Path> paths() const { return paths_between_branches(Graph(n_, explanation_.edges)); }

  std::string subdivision() const {
    std::vector<Path> all = paths();
    std::set<Vertex> side, other_side;  // For K5, `side` gets all five.
    for (const Path& path : all) {
      if (all.size() == 9 && path.front() == all[0].front()) other_side.insert(path.back());
    }
    for (Path& path : all) {
      if (other_side.contains(path.front())) std::ranges::reverse(path);
      side.insert(path.front());
      if (other_side.empty()) side.insert(path.back());
    }
    std::ranges::sort(all, {},
                      [](const Path& path) { return std::pair(path.front(), path.back()); });
    const auto named = [this](const std::set<Vertex>& set) {
      return list(Path(set.begin(), set.end()), ", ");
    };
    std::string text = other_side.empty() ? "Any two of " + named(side) + " are joined"
                                          : "Each of " + named(side) + " is joined to each of " +
                                                named(other_side);
    text += ", by the paths ";
    for (const Path& path : all) text += list(path, " - ") + (&path == &all.back() ? "." : "; ");
    return text;
  }

  // The graph is 3-connected, so a face of the right length would be a leaf cycle.
  std::string faces() const {
    const VertexLists walks = faces_of(explanation_.embedding);
    std::map<std::size_t, std::vector<std::size_t>> by_length;
    for (std::size_t f = 0; f < walks.size(); ++f) by_length[walks[f].size()].push_back(f);
    constexpr std::size_t most_listed = 60, most_lengths = 12;
    std::string text = "Of its " + std::to_string(walks.size()) + " faces";
    if (by_length.size() > most_lengths)
      return text + ", the shortest has " + std::to_string(by_length.begin()->first) +
             " edges and the longest " + std::to_string(by_length.rbegin()->first) + '.';
    for (const auto& [length, members] : by_length) {
      text += (length == by_length.begin()->first ? ", " : "; ") +
              counted(members.size(), "has ", "have ") + std::to_string(length) + " edges";
      for (const std::size_t f : m_ <= most_listed ? members : std::vector<std::size_t>())
        text += (f == members[0] ? ": (" : ", (") + list(walks[f], ", ") + ')';
    }
    return text + '.';
  }

  const Graph& graph_;
  const Explanation& explanation_;
  const Names& names_;
  std::size_t n_, m_;
};

}  // namespace

std::string caption_of(const Graph& graph, const Explanation& explanation, const Names& names) {
  return (explanation.kind == Kind::leaf_cycle ? "Halin: " : "Not Halin: ") +
         ExplanationWriter(graph, explanation, names).short_reason();
}

void write_explanation_json(Output& out, const Explanation& explanation, const Names& names) {
  const Kind kind = explanation.kind;
  out << R"("halin":)" << (kind == Kind::leaf_cycle ? "true" : "false");
  out << R"(,"kind":")" << explanation_kinds.at(static_cast<std::size_t>(kind)) << '"';
  if (kind == Kind::leaf_cycle) write_json(out << R"(,"cycle":)", names, explanation.vertices);
  if (kind == Kind::low_degree)
    write_json(out << R"(,"vertex":)", names, explanation.vertices.at(0));
  if (kind == Kind::cut) write_json(out << R"(,"vertices":)", names, explanation.vertices);
  if (kind == Kind::kuratowski) write_json(out << R"(,"edges":)", names, explanation.edges);
  if (kind == Kind::no_leaf_face)
    write_json_by_vertex(out << R"(,"embedding":)", names, explanation.embedding);
}

}  // namespace detail

std::string describe(const Graph& graph, const Explanation& explanation, const Names& names) {
  return detail::ExplanationWriter(graph, explanation, names).sentences();
}

}  // namespace halin
