#include "tables/edge_evidence.hpp"

#include <algorithm>

#include "tables/header.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

// For each vertex, whether it is the end of just one arc.
std::vector<bool> occurs_once(const Listing& listing) {
  std::vector<bool> is_seen(listing.names.size()), is_once(listing.names.size());
  for (const Edge arc : listing.arcs) {
    for (const Vertex end : {arc.u, arc.v}) {
      is_once[end] = !is_seen[end];
      is_seen[end] = true;
    }
  }
  return is_once;
}

std::size_t count_words(const Names& names) {
  const auto is_word = [](const std::string& name) { return !is_digit(name[0]) && !to_real(name); };
  return static_cast<std::size_t>(std::ranges::count_if(UncheckedNames::words(names), is_word));
}

// In "6 9" or "6 6 9" over edges on 6 vertices, the first number is the highest vertex or one more.
void weigh_as_counts(const Listing& listing, const EdgeContext& context, Evidence& evidence) {
  const Names& names = listing.names;
  const std::uint64_t n = names.number(listing.arcs[0].u), m = names.number(listing.arcs[0].v);
  const bool is_size_line = n == m && context.has_attributes;
  if (!is_size_line && (m <= n + 1 || n < 4 || (m - 1) / n > n / 2)) return;
  Vertex highest = 0;
  for (const Edge arc : std::span(listing.arcs).subspan(1))
    highest = std::max({highest, arc.u, arc.v});
  if (n - names.number(highest) > 1) return;
  evidence.lower(is_size_line ? Fit::implausible : Fit::doubtful, context.first_line,
                 fmt::format("this row seems to count vertices and edges, but {} follow",
                             counted(listing.arcs.size() - 1, "edge", "edges")));
}

bool is_connected_but_for_first_edge(const Listing& listing) {
  std::vector<Vertex> parent(listing.names.size());
  for (Vertex v = 0; v < parent.size(); ++v) parent[v] = v;
  const auto root = [&parent](Vertex v) {
    while (parent[v] != v) v = parent[v] = parent[parent[v]];
    return v;
  };
  std::size_t components = parent.size();
  for (const auto [u, v] : listing.arcs) {
    const Vertex other = root(v);
    if (std::exchange(parent[root(u)], other) != other) --components;
  }
  return components == 2;
}

// Rows that give each vertex a label or a place, and then a gap, and then edges among those.
bool starts_with_vertices(const Listing& listing, std::size_t count) {
  std::vector<bool> is_declared(listing.names.size());
  const std::span<const Edge> above = std::span(listing.arcs).first(count),
                              below = std::span(listing.arcs).subspan(count);
  for (const Edge row : above) {
    if (is_declared[row.u]) return false;
    is_declared[row.u] = true;
  }
  // The first of them may have been taken for a header.
  const auto has_stranger = [&](Edge arc) { return !is_declared[arc.u] || !is_declared[arc.v]; };
  if (const auto arc = std::ranges::find_if(below, has_stranger); arc != below.end() && count > 2) {
    is_declared[is_declared[arc->u] ? arc->v : arc->u] = true;
  }
  return count > 1 &&
         std::ranges::none_of(above,
                              [&](Edge row) { return is_declared[row.v] && row.v != row.u; }) &&
         std::ranges::none_of(below, has_stranger);
}

void weigh_sections(const Listing& listing, const EdgeContext& context, Evidence& evidence) {
  const std::string sections = "the file has sections, so it is not an edge list: ";
  for (const auto& [count, line] : context.gaps) {
    if (starts_with_vertices(listing, count))
      evidence.lower(Fit::implausible, line,
                     sections + "vertices above this line, and edges from here on");
  }
  if (!context.titles.empty()) {
    const NameIndex index(listing.names);
    const auto is_vertex = [&index](const Row& title) { return index.find(title[0]).has_value(); };
    const auto is_lone_vertex = [&](const Row& title) {
      return title.size() == 1 && is_vertex(title);
    };
    const auto found = std::ranges::find_if(context.titles, is_vertex);
    if (found != context.titles.end() && !std::ranges::all_of(context.titles, is_lone_vertex)) {
      evidence.lower(Fit::implausible, found->position,
                     sections + excerpt((*found)[0]) + " is a vertex, and no title");
    }
  }
  if (listing.names.are_numbers()) return;
  const std::vector<bool> is_once = occurs_once(listing);
  const bool has_two_words = count_words(listing.names) == 2 && listing.names.size() > 4;
  for (const auto [u, v] : std::span(listing.arcs).subspan(1)) {
    if (!is_once[u] || !is_once[v]) continue;
    Row row;
    for (const Vertex end : {u, v}) row.push_back(listing.names[end]);
    if (ends_named_by(row) || (has_two_words && !to_real(row[0]) && !to_real(row[1]))) {
      evidence.lower(Fit::implausible, 0,
                     fmt::format("{}{} and {} make another header", sections, excerpt(row[0]),
                                 excerpt(row[1])));
    }
  }
}

// "5 vertices", SNAP's "Nodes: 34 Edges: 78", or KONECT's "% 78 34 34".
std::optional<std::uint64_t> vertices_declared_by(std::string_view remark) {
  constexpr std::string_view marks = "#%*:=,;.()";
  std::vector<std::string> words;
  while (!trim(remark).empty()) {
    const std::string_view word = cut_word(remark, marks);
    if (marks.find(word) == std::string_view::npos) words.push_back(lower_case(word));
  }
  if (words.size() == 3 && to_integer(words[0]) && words[1] == words[2])
    return to_integer(words[1]);
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (!is_among(words[i], "vertices nodes order n")) continue;
    if (i > 0 && to_integer(words[i - 1]) && !(i > 1 && words[i - 2] == "edges"))
      return to_integer(words[i - 1]);
    if (i + 1 < words.size()) return to_integer(words[i + 1]);
  }
  return std::nullopt;
}

bool has_no_source_twice(const Listing& listing) {
  std::vector<bool> is_source(listing.names.size());
  for (const Edge arc : listing.arcs) {
    if (is_source[arc.u]) return false;
    is_source[arc.u] = true;
  }
  return true;
}

// Rows such as "A-B 5".
bool has_whole_edges_with_weights(const Listing& listing) {
  return listing.arcs.size() > 1 && std::ranges::all_of(listing.arcs, [&listing](Edge row) {
           const std::string name = listing.names[row.u];
           return name.find('-', 1) != std::string::npos && !to_real(name) &&
                  to_real(listing.names[row.v]);
         });
}

}  // namespace

void weigh_first_edge(const Listing& listing, const EdgeContext& context, const Place& file,
                      Evidence& evidence) {
  if (listing.arcs.size() < 2) return;
  if (listing.names.are_numbers()) return weigh_as_counts(listing, context, evidence);
  const auto [u, v] = listing.arcs[0];
  const std::vector<bool> is_once = occurs_once(listing);
  const bool is_odd_word = is_once[u] && !to_real(listing.names[u]) &&
                           count_words(listing.names) == 1 && listing.arcs.size() > 3;
  if (!is_odd_word && !(is_once[u] && is_once[v])) return;
  if (is_odd_word || std::count(is_once.begin(), is_once.end(), true) == 2 ||
      (listing.arcs.size() > 3 && is_connected_but_for_first_edge(listing))) {
    return evidence.lower(Fit::doubtful, context.first_line, "this may be an edge or a header");
  }
  Place{file.source, context.first_line}.note_with(
      {Suggestion::Action::read_as, "table", "", "a header"}, "this is read as an edge");
}

void weigh_all_edges(const Listing& listing, const EdgeContext& context, Evidence& evidence) {
  if (listing.arcs.empty()) return;
  weigh_sections(listing, context, evidence);
  if (context.has_attributes && listing.first_loop_position != 0) {
    const auto loops = static_cast<std::size_t>(
        std::ranges::count_if(listing.arcs, [](Edge arc) { return arc.u == arc.v; }));
    if (loops > 1 && (2 * loops > listing.arcs.size() || loops > listing.names.size())) {
      evidence.lower(Fit::implausible, listing.first_loop_position,
                     "so many rows would be loops that this is no edge list");
    }
  }
  if (const auto name =
          context.has_attributes ? whole_number_with_a_point(listing.names) : std::nullopt) {
    evidence.lower(Fit::doubtful, 0,
                   excerpt(*name) + " is a vertex, and so is that number without its point");
  }
  if (!listing.names.are_numbers() && has_no_source_twice(listing)) {
    if (has_whole_edges_with_weights(listing))
      evidence.lower(Fit::doubtful, context.first_line,
                     "this may be a whole edge and its weight; give each end a cell of its own");
    if (const std::optional<std::string> name = name_that_is_a_list(listing.names)) {
      evidence.lower(Fit::implausible, 0,
                     excerpt(*name) + " is a list of vertices; give each a cell of its own");
    }
  }
  for (const std::string& remark : context.remarks) {
    if (const std::uint64_t n = vertices_declared_by(remark).value_or(0);
        n > listing.names.size()) {
      evidence.lower(Fit::doubtful, 0,
                     fmt::format("{} speaks of {} vertices, and the edges have {}", excerpt(remark),
                                 n, listing.names.size()));
    }
  }
}

}  // namespace halin::detail
