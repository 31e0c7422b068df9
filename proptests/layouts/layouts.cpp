#include "layouts/layouts.hpp"

#include <algorithm>
#include <numeric>

namespace halin::proptests::layouts {
namespace {

using std::to_string;

class Composer {
 public:
  Composer(const TestGraph& graph, const Choose& choose)
      : graph_(graph), choose_(choose), n_(graph.vertex_count), neighbours_(n_) {
    for (const auto& [u, v] : graph.edges) {
      neighbours_[u].insert(v);
      neighbours_[v].insert(u);
    }
  }

  RandomTable compose() {
    name_vertices(choose_(8));
    switch (choose_(10)) {
      case 0: adjacency_rows(); break;
      case 1: numbered_rows(); break;
      case 2: counted_pairs(); break;
      case 3: sections(); break;
      case 4:
      case 5: matrix(); break;
      default: edges();
    }
    for (const auto& [u, v] : graph_.edges) table_.graph.join(name(u), name(v));
    if (holds_isolated_) table_.graph.vertices.insert(table_.names.begin(), table_.names.end());
    return std::move(table_);
  }

 private:
  template <class Item = std::string>
  Item pick(std::initializer_list<std::type_identity_t<Item>> items) const {
    return items.begin()[choose_(items.size())];
  }
  bool one_in(std::size_t count) const { return choose_(count) == count - 1; }
  const std::string& name(std::size_t v) const { return table_.names[v]; }

  void name_vertices(std::size_t style) {
    const Cells people{"Ann", "Bob", "Cy", "Di", "Ed", "Flo", "Gus"};
    const std::size_t start = pick<std::size_t>({2, 10, 101, 2000}),
                      step = pick<std::size_t>({1, 7});
    table_.names.clear();
    for (std::size_t v = 0; v < n_; ++v) {
      const std::string person = people[v % 7] + (v < 7 ? "" : to_string(v / 7));
      const std::string letter = char('a' + v % 26) + (v < 26 ? "" : to_string(v / 26));
      table_.names.push_back(Cells{to_string(v), to_string(v + 1), to_string(start + step * v),
                                   letter, person, "St " + person, "v" + to_string(v),
                                   "(" + to_string(v / 3) + ", " + to_string(v % 3) + ")"}[style]);
    }
  }

  void insert_column(std::size_t at, const std::string& word, Cells& header,
                     const std::function<std::string(std::size_t)>& cell) {
    const auto offset = static_cast<std::ptrdiff_t>(at);
    header.insert(header.begin() + offset, word);
    for (std::size_t i = 0; i < table_.grid.size(); ++i)
      table_.grid[i].insert(table_.grid[i].begin() + offset, cell(i));
  }

  // Half of the headers are syllables, which no list of words can have.
  std::string word(const std::string& usual, bool is_invented) const {
    if (!is_invented) return usual;
    std::string invented = pick({"Q", "z", "K", "x"});
    for (int i = 0; i < 3; ++i) invented += pick({"ulo", "ami", "eph", "oru", "ysk", "iba", "unt"});
    return invented;
  }

  // Returns whether it holds whole numbers.
  bool add_column(std::size_t at, Cells& header, bool is_invented) {
    const std::size_t kind = choose_(8), start = pick<std::size_t>({0, 1, 100, 5000}),
                      step = 1 + choose_(2);
    const Cells usual{"weight", "w", "year", "id", "line", "strength", "colour", "seen"};
    insert_column(at, word(usual[kind], is_invented), header, [&](std::size_t row) {
      return Cells{"1",
                   to_string(1 + choose_(9)),
                   to_string(2001 + choose_(5)),
                   to_string(start + row),
                   to_string(start + step * row),
                   to_string(choose_(9)) + ".5",
                   pick({"red", "blue"}),
                   "2020-01-1" + to_string(choose_(9))}[kind];
    });
    return kind < 5;
  }

  void list_edges() {
    for (const auto& [u, v] : graph_.edges) table_.grid.push_back({name(u), name(v)});
    if (one_in(3)) std::ranges::sort(table_.grid);
    for (std::size_t i = one_in(6) ? 0 : graph_.edges.size(); i < graph_.edges.size(); ++i)
      table_.grid.push_back({table_.grid[i][1], table_.grid[i][0]});
  }

  void edges() {
    holds_isolated_ = false;
    table_.extension = "edges";
    list_edges();
    const bool are_numbers = std::isdigit(name(0)[0]) != 0;
    const bool is_cubic_or_more =
        std::ranges::all_of(neighbours_, [](const auto& it) { return it.size() > 2; });
    // An unknown header above names is one more edge of a graph that may have isolated ones.
    const bool has_header = !one_in(3),
               is_invented = one_in(2) && (are_numbers || is_cubic_or_more);
    const bool names_the_ends = has_header && !is_invented;
    Cells header = pick<Cells>({{"Source", "Target"},
                                {"from", "to"},
                                {"node_1", "node_2"},
                                {"from_bus", "to_bus"},
                                {"U", "V"},
                                {"parent", "child"}});
    for (std::string& cell : header) cell = word(cell, is_invented);
    bool has_other_numbers = false, are_ends_first = true;
    for (std::size_t count = pick<std::size_t>({0, 1, 1, 2, 3}); count > 0; --count) {
      // Nothing tells a sparse graph from the one in its first two columns, unless a header does.
      const bool may_lead = is_cubic_or_more || names_the_ends;
      const std::size_t at = may_lead ? choose_(header.size() + 1) : header.size();
      has_other_numbers = add_column(at, header, is_invented) || has_other_numbers;
      are_ends_first = are_ends_first && at > 1;
    }
    if (has_header && one_in(6)) {  // The index of pandas and R.
      insert_column(0, "", header,
                    [first = choose_(2)](std::size_t i) { return to_string(first + i); });
      if (one_in(2)) header.erase(header.begin());
    }
    // An unknown header above names might be an edge. Other numbers might be ends.
    table_.fits_one_graph =
        names_the_ends || (is_cubic_or_more && (has_header ? are_numbers : are_ends_first) &&
                           (are_ends_first || !has_other_numbers));
    if (has_header) table_.grid.insert(table_.grid.begin(), header);
  }

  Cells neighbours_of(std::size_t u, bool is_upper) const {
    Cells cells;
    for (const std::size_t v : neighbours_[u]) {
      if (!is_upper || v > u) cells.push_back(name(v));
    }
    return cells;
  }

  void adjacency_rows() {
    const bool is_upper = one_in(2), has_header = one_in(4);
    const std::string sign = pick({"", "", "", "", "->"});
    std::size_t widest = 0;
    for (std::size_t u = 0; u < n_; ++u) {
      Cells row = neighbours_of(u, is_upper);
      widest = std::max(widest, row.size());
      if (!sign.empty() && !row.empty()) row.insert(row.begin(), sign);
      row.insert(row.begin(), name(u));
      table_.grid.push_back(row);
    }
    Cells header{"Vertex"};
    for (std::size_t i = 1; i <= widest; ++i) header.push_back("N" + to_string(i));
    if (has_header) table_.grid.insert(table_.grid.begin(), header);
    table_.extension = has_header ? "" : "adjlist";
    table_.may_have_title = false;  // In that format, it would be a vertex.
  }

  void numbered_rows() {
    const bool is_metis = one_in(2), has_weights = is_metis && one_in(2);
    name_vertices(is_metis ? 1 : choose_(2));
    if (is_metis) table_.grid.push_back({to_string(n_), to_string(graph_.edges.size())});
    if (has_weights) table_.grid[0].emplace_back("1");
    for (std::size_t u = 0; u < n_; ++u) {
      Cells& row = table_.grid.emplace_back();
      for (const std::size_t v : neighbours_[u]) {
        row.push_back(name(v));
        if (has_weights) row.push_back(to_string(1 + (u + v) % 5));
      }
    }
    table_.fits_one_graph = is_metis && graph_.edges.size() > n_;
    table_.may_have_title = !is_metis;
    table_.extension = is_metis ? "graph" : "";
  }

  void counted_pairs() {
    const std::size_t kind = choose_(3);
    name_vertices(kind == 2 ? 1 : choose_(2));
    table_.has_names = false;
    list_edges();
    Cells ignored{"", ""};
    if (one_in(3))
      insert_column(2, "", ignored, [this](std::size_t) { return to_string(1 + choose_(9)); });
    const std::string n = to_string(n_), m = to_string(table_.grid.size());
    table_.grid.insert(table_.grid.begin(), Grid{{n}, {n, m}, {n, n, m}}[kind]);
    table_.fits_one_graph = kind > 0 && graph_.edges.size() > n_;
  }

  void sections() {
    const std::size_t kind = choose_(4);
    const Grid above{{"# nodes"}, {"Nodes"}, {"id", "label"}, {"# vertices"}},
        between{{"# edges"}, {"Edges"}, {"source", "target"}, {"#"}};
    const bool has_labels = kind == 2 || one_in(2);
    list_edges();
    Grid vertices{above[kind]};
    for (std::size_t v = 0; v < n_; ++v)
      vertices.push_back(has_labels ? Cells{name(v), "L" + to_string(v)} : Cells{name(v)});
    if (one_in(2)) vertices.emplace_back();
    vertices.push_back(between[kind]);
    table_.grid.insert(table_.grid.begin(), vertices.begin(), vertices.end());
  }

  void matrix() {
    const auto [yes, no] = pick<std::pair<std::string, std::string>>({{"1", "0"},
                                                                      {"1", "0"},
                                                                      {"1.0", "0.0"},
                                                                      {"TRUE", "FALSE"},
                                                                      {"x", ""},
                                                                      {"x", "."},
                                                                      {"", "0"}});
    const bool has_above = one_in(2), has_beside = one_in(2), is_upper = one_in(8);
    std::vector<std::size_t> order(n_);
    std::iota(order.begin(), order.end(), std::size_t{0});
    if (has_above && has_beside && one_in(4)) std::ranges::reverse(order);
    if (has_above) table_.grid.push_back(table_.names);
    if (has_above && has_beside && !one_in(4))
      table_.grid[0].insert(table_.grid[0].begin(), pick({"", "", "name"}));
    for (const std::size_t u : order) {
      Cells& row = table_.grid.emplace_back();
      if (has_beside) row.push_back(name(u));
      for (std::size_t v = 0; v < n_; ++v) {
        const bool is_edge = neighbours_[u].contains(v) && (!is_upper || u < v);
        row.push_back(!is_edge ? no : yes.empty() ? to_string(2 + (u + v) % 7) : yes);
      }
    }
    if (!has_above && !has_beside) name_vertices(0);
    table_.fits_one_graph = !is_upper && !no.empty() && !yes.empty() && n_ > 3;
    table_.extension = "mat";
  }

  const TestGraph& graph_;
  const Choose& choose_;
  std::size_t n_;
  std::vector<std::set<std::size_t>> neighbours_;
  RandomTable table_;
  bool holds_isolated_ = true;
};

}  // namespace

RandomTable any_layout(const TestGraph& graph, const Choose& choose) {
  return Composer(graph, choose).compose();
}

File any_file(RandomTable& layout, const Choose& choose) {
  const std::string separator = Cells{" ", " ", "\t", ",", ",", ";", ", ", "|"}[choose(8)];
  const std::string line_end = choose(4) == 3 ? "\r\n" : "\n";
  const bool quotes_all = choose(5) == 4;
  if (layout.may_have_title && choose(6) == 5) {
    const Grid titles{{"Network"},
                      {"# made by hand"},
                      separator == " " ? Cells{"My", "small", "graph"} : Cells{"My graph"}};
    layout.grid.insert(layout.grid.begin(), titles[choose(3)]);
    layout.fits_one_graph = layout.fits_one_graph && layout.grid[0][0].starts_with('#');
  }
  File file{
      "g." + Cells{"txt", "dat", separator == "," ? "csv" : "txt", layout.extension}[choose(4)],
      ""};
  for (const Cells& row : layout.grid) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const bool is_split =
          row[i].find(separator[0]) != std::string::npos || (row[i].empty() && separator == " ");
      const bool is_quoted = (quotes_all || is_split) && !row[i].starts_with('#');
      file.text += (i == 0 ? "" : separator) + (is_quoted ? '"' + row[i] + '"' : row[i]);
    }
    file.text += line_end;
  }
  return file;
}

}  // namespace halin::proptests::layouts
