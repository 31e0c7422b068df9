// Pajek: `*Vertices n`, perhaps their labels, and sections of edges, arcs, lists or a matrix. A
// project file has several networks, and partitions and vectors that are passed over.
#include <map>

#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "node_list.hpp"
#include "text/entities.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

std::string keyword_of(std::string_view line) {
  return line.starts_with('*') ? lower_case(cut_word(line, ":")) : "";
}

bool sniff_pajek(const Sample& sample) {
  const std::vector<std::string_view> lines = sample.lines("%#");
  return !lines.empty() && is_among(keyword_of(lines[0]), "*vertices *network");
}

// Passes comments and descriptions, and gives the keyword of the next line, or none.
std::string next_keyword(Input& input) {
  for (bool is_described = false;; input.take_line()) {
    const std::string_view line = input.peek_filled_line();
    const bool is_text = keyword_of(line) == "*description" ||
                         (is_described && line.find_first_not_of("*0123456789") == 0);
    if (!is_text && line.find_first_of("%#") != 0) return keyword_of(line);
    is_described = is_described || is_text;
  }
}

bool is_edge_section(std::string_view keyword) {
  return is_among(keyword, "*edges *arcs *edgeslist *arcslist *matrix");
}

// igraph writes a quote as an entity or with a backslash. A label may also end in a backslash.
std::string quoted_label(std::string_view text) {
  std::string label;
  for (std::size_t i = 1; i < text.size() && text[i] != '"'; ++i) {
    if (text.substr(i).starts_with("\\\"") && text.find('"', i + 2) != std::string_view::npos) ++i;
    label += text[i];
  }
  return without_entities(label);
}

class PajekReader {
 public:
  // It starts at *Vertices.
  explicit PajekReader(Input& input)
      : input_(input),
        place_(input.place()),
        tokens_(input),
        n_(read_count()),
        builder_(place_, n_, 1) {}

  Listing read() {
    builder_.weights().let_missing_be_one();
    first_mode_ = tokens_.rest().empty() ? 0 : tokens_.integer("the size of the first mode");
    if (first_mode_ > n_) place_.fail("the first mode has more vertices than the network");
    while (next_row()) read_label();
    for (std::string keyword; is_edge_section(keyword = next_keyword(input_));) {
      tokens_.next_line();
      read_section(keyword);
    }
    return with_labels(builder_.finish(is_directed_ ? Repeats::normal : Repeats::noted));
  }

 private:
  std::uint64_t read_count() {
    tokens_.next_line();
    tokens_.word();
    return tokens_.integer("the number of vertices");
  }

  bool next_row() { return next_keyword(input_).empty() && tokens_.next_line(); }

  void read_label() {
    const std::uint64_t v = tokens_.integer("the number of a vertex");
    if (v == 0 || v > n_) place_.fail("there is no vertex {}: {} are declared", v, n_);
    const std::string_view rest = tokens_.rest();
    const std::string label =
        rest.starts_with('"') ? quoted_label(rest) : std::string(tokens_.word());
    if (!labels_.emplace(v, label).second) place_.fail("vertex {} has a second line", v);
  }

  void read_section(const std::string& keyword) {
    if (keyword == "*matrix") return read_matrix();
    while (next_row()) {
      if (keyword.starts_with("*arcs")) {
        is_directed_ = true;
        note_directions(place_);
      }
      const std::uint64_t u = vertex();
      if (keyword.ends_with("list")) {
        read_list(u);
      } else {
        builder_.add_arc(u, vertex());
        read_weight(tokens_.word());
      }
    }
  }

  // In a list, a minus sign is a weight of -1.
  void read_list(std::uint64_t u) {
    while (!tokens_.rest().empty()) {
      const bool is_negative = tokens_.rest().starts_with('-');
      builder_.add_arc(u, vertex());
      if (is_negative) builder_.add_weight("-1");
    }
  }

  // In its place there may be the name of a parameter, such as c for the colour.
  void read_weight(std::string_view word) {
    if (word.empty() || is_among(word, "w c p a s ap l lp lr lphi lc la fos font h1 h2 a1 k1"))
      return;
    builder_.add_weight(word);
    const double weight = to_real(word).value_or(1);
    if (weight != 1) note_weights(place_);
    if (weight == 0) place_.note("a row counts as an edge, even if its weight is 0");
  }

  std::uint64_t vertex() {
    const std::string_view word = tokens_.word();
    const std::optional<std::uint64_t> v = to_integer(word.substr(word.starts_with('-') ? 1 : 0));
    if (!v) tokens_.fail_expecting("the number of a vertex", word);
    return *v;
  }

  // That of a two-mode network has a row for each vertex of the first, and a column for the others.
  void read_matrix() {
    is_directed_ = true;
    for (std::uint64_t u = 1; u <= (first_mode_ == 0 ? n_ : first_mode_); ++u) {
      for (std::uint64_t v = first_mode_ + 1; v <= n_; ++v) {
        if ((v == first_mode_ + 1 || tokens_.rest().empty()) && !next_row())
          place_.fail("the matrix is cut off");
        read_entry(u, v);
      }
      tokens_.require_line_end();
    }
    if (next_row()) place_.fail("the matrix has more rows than vertices");
  }

  void read_entry(std::uint64_t u, std::uint64_t v) {
    std::string_view ahead = tokens_.rest();
    const double value = tokens_.real("an entry of the matrix");
    if (value == 0) return;
    if (value != 1) note_weights(place_);
    if (u == v) return place_.note("the diagonal is dropped");
    builder_.add_arc(u, v);
    builder_.add_weight(cut_word(ahead));
  }

  Listing with_labels(Listing numbered) const {
    if (labels_.empty() && place_.source->options.names.empty()) return numbered;
    const Place loop{place_.source, numbered.first_loop_position};
    NodeList nodes(loop);
    for (std::uint64_t v = 1; v <= n_; ++v) {
      nodes.add_node(std::to_string(v));
      if (const auto label = labels_.find(v); label != labels_.end())
        nodes.add_attribute("label", label->second);
    }
    for (const auto [u, v] : numbered.arcs) nodes.add_edge(numbered.names[u], numbered.names[v]);
    nodes.weights() = std::move(numbered.weights);
    return nodes.finish(numbered.repeats, {"label"});
  }

  Input& input_;
  const Place& place_;
  Tokens tokens_;
  std::uint64_t n_, first_mode_ = 0;
  NumberedBuilder builder_;
  std::map<std::uint64_t, std::string> labels_;
  bool is_directed_ = false;
};

// Partitions and the like, which end where a network starts.
void pass_other_data(Input& input) {
  bool is_in_data = false;
  for (std::string keyword; keyword = next_keyword(input), !input.peek_line().empty();) {
    if (keyword == "*network" || (keyword == "*vertices" && !is_in_data)) return;
    is_in_data =
        is_in_data || is_among(keyword, "*partition *vector *permutation *cluster *hierarchy");
    const std::string line(trim(input.take_line()));
    if (!is_in_data || is_edge_section(keyword))
      input.place().fail("expected a section of Pajek, and found {}", excerpt(line));
  }
}

void read_pajek(Reader& reader) {
  Input& input = reader.input;
  for (pass_other_data(input); !input.peek_line().empty();) {
    const std::size_t start = input.place().position + 1;
    std::optional<Listing> listing;
    if (next_keyword(input) == "*network") {
      input.take_line();
    } else {
      listing = PajekReader(input).read();
    }
    pass_other_data(input);
    if (listing) reader.emit(std::move(*listing), start);
  }
}

}  // namespace

extern const Format pajek_format{.name = "pajek",
                                 .extensions = "net paj pajek",
                                 .holds_many = true,
                                 .has_attributes = true,
                                 .sniff = sniff_pajek,
                                 .read = read_pajek};

}  // namespace halin::detail
