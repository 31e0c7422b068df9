// Lists in any brackets, as Python, numpy, Sage, JSON, GAP and Mathematica print them. Each inner
// list is a row, and so is each of Mathematica's edges. The outer brackets may be left out.
#include <algorithm>
#include <array>
#include <utility>

#include "tables/rows.hpp"
#include "text/literal.hpp"

namespace halin::detail {
namespace {

constexpr std::array<std::string_view, 5> edge_signs{"<->", "->", "\\[UndirectedEdge]",
                                                     "\\[DirectedEdge]", "\u2194"};

bool starts_with_bracket(std::string_view text) {
  return !text.empty() && literal_syntax.openers.find(text[0]) != std::string_view::npos;
}

// The length of a start such as "array(".
std::size_t wrapper_length(std::string_view text) {
  const std::size_t open = text.substr(0, 16).find('(');
  const bool is_known = is_among(text.substr(0, open), "array matrix tensor EdgeView EdgeDataView");
  return open != std::string_view::npos && is_known ? open + 1 : 0;
}

// The length up to the partner of the first bracket; 0 if it has none.
std::size_t group_length(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (starts_with_bracket(text.substr(i))) ++depth;
    if (literal_syntax.closers.find(text[i]) != std::string_view::npos && --depth == 0)
      return i + 1;
  }
  return 0;
}

bool is_one_list(std::string_view line) {
  if (line.ends_with(',')) line.remove_suffix(1);
  return starts_with_bracket(line) && group_length(line) == line.size() &&
         (line[0] != '{' || line.find(':') == std::string_view::npos);
}

std::size_t edge_sign_length(std::string_view text) {
  const auto* const sign = std::ranges::find_if(
      edge_signs, [text](std::string_view it) { return text.starts_with(it); });
  return sign == edge_signs.end() ? 0 : sign->size();
}

bool is_list_of_rules(std::string_view text) {
  const std::string_view first = text.substr(0, text.find_first_of(",\n"));
  return text.starts_with('{') && first.find(':') == std::string_view::npos &&
         std::ranges::any_of(edge_signs, [first](std::string_view sign) {
           return first.find(sign) != std::string_view::npos;
         });
}

// In "((0, 0), (0, 1))" the brackets are those of one edge, if more follows.
bool has_outer_brackets(std::string_view text) {
  if (!starts_with_bracket(text) || !starts_with_bracket(trim(text.substr(1)))) return false;
  return text[0] != '(' || group_length(text) == 0 || group_length(text) == text.size();
}

class BracketRows : public Rows {
 public:
  explicit BracketRows(Input& input)
      : Rows(input), document_(input, input.peek(~std::size_t{0}).size()) {
    literal_.peek();
    is_wrapped_ = wrapper_length(literal_.rest()) > 0;
    literal_.skip(wrapper_length(literal_.rest()));
    const std::string_view text = trim(literal_.rest());
    are_rules_ = is_list_of_rules(text);
    if (are_rules_ || has_outer_brackets(text)) closer_ = literal_.open();
  }

  const Place& place() const override { return place_; }

  bool next() override {
    if (literal_.peek() == closer_) return finish();
    row.assign("", ' ');
    row.position = literal_.place().position;
    are_rules_ ? read_rule() : read_list();
    literal_.accept(',');
    return true;
  }

 private:
  bool finish() {
    if (closer_ != 0) literal_.require(std::exchange(closer_, 0));
    if (std::exchange(is_wrapped_, false)) {
      const std::string_view rest = literal_.rest();  // Such as ", dtype=int8)".
      literal_.skip(std::min(rest.find_first_of("()[]"), rest.size()));
      literal_.require(')');
    }
    if (literal_.peek() != 0) literal_.fail_expecting("the end of the input");
    return false;
  }

  // Sage adds a label to each edge, and networkx a dictionary.
  void read_list() {
    const char closer = literal_.open();
    for (; !literal_.accept(closer); literal_.accept(',')) {
      if (literal_.peek() != 0 && wrapper_length(literal_.rest()) > 0)
        literal_.place().fail(
            "these are whole arrays, and no vertices; print the pairs that zip makes of them");
      if (row.size() == 2 && literal_.peek() == '{') {
        literal_.skip_value();
      } else if (const std::string cell = literal_.name(); row.size() != 2 || cell != "None") {
        row.push_back(cell);
      }
    }
  }

  void read_rule() {
    read_end_of_rule();
    literal_.peek();
    const std::size_t sign = edge_sign_length(literal_.rest());
    if (sign == 0) literal_.fail_expecting("an edge such as 1 <-> 2");
    literal_.skip(sign);
    read_end_of_rule();
  }

  // A sign may touch a bare name.
  void read_end_of_rule() {
    if (literal_.peek() == '"') return row.push_back(literal_.name());
    const std::string_view rest = literal_.rest();
    std::size_t length = 0;
    while (length < rest.size() && !is_blank(rest[length]) && rest[length] != ',' &&
           rest[length] != '}' && edge_sign_length(rest.substr(length)) == 0)
      ++length;
    if (length == 0) literal_.fail_expecting("a name");
    require_bare_name(rest.substr(0, length), literal_.place());
    row.push_back(rest.substr(0, length));
    literal_.skip(length);
  }

  Document document_;
  Literal literal_{document_};
  const Place& place_ = literal_.place();
  char closer_ = 0;
  bool is_wrapped_ = false;
  bool are_rules_ = false;
};

}  // namespace

// graph6 on 28 or 60 vertices starts with a bracket too, but has no comma and no blank.
bool are_lists_in_brackets(const Sample& sample) {
  const std::string_view text = trim(sample.text);
  if (wrapper_length(text) > 0) return has_outer_brackets(trim(text.substr(wrapper_length(text))));
  if (!starts_with_bracket(text)) return false;
  if (is_list_of_rules(text)) return true;
  if (text.find_first_of(", ") == std::string_view::npos) return false;
  return has_outer_brackets(text) || std::ranges::all_of(sample.lines(), is_one_list);
}

std::unique_ptr<Rows> rows_of_brackets(Input& input) {
  return std::make_unique<BracketRows>(input);
}

}  // namespace halin::detail
