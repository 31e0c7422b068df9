#include "printed/value.hpp"

#include <algorithm>
#include <utility>

#include "tables/row.hpp"

namespace halin::detail {
namespace {

using Kind = Value::Kind;

// These only say how a value is stored. A call of anything else might change it.
constexpr std::string_view set_wrappers = "set frozenset Set",
                           list_wrappers =
                               "EdgeList WeightedEdgeList NodeIndices UndirectedEdge DirectedEdge",
                           other_wrappers =
                               "Graph array matrix Matrix tensor list tuple dict EdgeView "
                               "EdgeDataView OutEdgeView NodeView AdjacencyView AtlasView",
                           harmless_keywords = "dtype device name sparse immutable";

bool is_one_of(std::string_view token, std::string_view marks) {
  return token.size() == 1 && marks.find(token[0]) != std::string_view::npos;
}

bool is_key_sign(std::string_view token) { return is_one_of(token, ":=") || token == ":="; }

// Without its module, as in np.array.
std::string_view function_of(std::string_view word) { return word.substr(word.rfind('.') + 1); }

bool is_wrapper(std::string_view word) {
  const std::string_view function = function_of(word);
  return is_among(function, set_wrappers) || is_among(function, list_wrappers) ||
         is_among(function, other_wrappers);
}

// JGraphT and Mathematica write a dictionary as 0 -> [1, 2].
bool is_entry(const Value& value) {
  return value.kind == Kind::entry ||
         (value.kind == Kind::chain && value.size() == 2 && value[0].is_name() &&
          value[1].is_collection() && !value[1].text.starts_with('('));
}

class Parser {
 public:
  Parser(Document& document, std::deque<std::vector<Value>>& lists)
      : document_(document), lists_(lists), rest_(document.text()) {}

  void parse() {
    for (std::string_view token; !(token = cut_printed_token(rest_)).empty();) take(token);
    if (open_.size() > 1)
      document_.place(rest_).fail("the input is cut off: a bracket is not closed");
    end_item();
    lists_.push_back(std::move(open_[0].items));
  }

 private:
  // A bracket that is not closed yet.
  struct Group {
    std::string_view wrapper = {}, opener = {};
    std::vector<Value> rows = {}, items = {};
    std::optional<Value> key = {};  // Of the item that is being read,
    std::vector<Value> terms = {};  // and what it has so far.
    bool wants_term = false;
  };

  void take(std::string_view token) {
    Group& group = open_.back();
    if (is_one_of(token, ",;")) {
      end_item();
      if (token == ";" && open_.size() > 1) end_row();
    } else if (is_one_of(token, printed_syntax.openers)) {
      open({}, token);
    } else if (is_one_of(token, printed_syntax.closers)) {
      close(token);
    } else if (is_key_sign(token) || (is_dash(token) && !group.terms.empty())) {
      if (group.terms.empty() || group.wants_term || (is_key_sign(token) && group.key))
        fail_at(token);
      if (is_key_sign(token)) group.key = take_terms();
      group.wants_term = true;
    } else if (token == "..." || token == "\u2026") {
      document_.place(token).fail("'...' stands for a part that is left out; save the whole list");
    } else if (is_one_of(rest_.substr(0, 1), "([")) {
      open(token, cut_printed_token(rest_));
    } else {
      add_term({Kind::name, token});
    }
  }

  [[noreturn]] void fail_at(std::string_view token) {
    document_.place(token).fail("{} is not expected here",
                                token.empty() ? "the end" : excerpt(token));
  }

  Value value_of(Kind kind, std::vector<Value> items) {
    const std::string_view text(items.front().text.begin(), items.back().text.end());
    return {kind, text, lists_.emplace_back(std::move(items))};
  }

  // Blanks alone separate items too.
  void add_term(const Value& term) {
    if (!std::exchange(open_.back().wants_term, false)) end_item();
    open_.back().terms.push_back(term);
  }

  Value take_terms() {
    std::vector<Value>& terms = open_.back().terms;
    const Value value = terms.size() == 1 ? terms[0] : value_of(Kind::chain, terms);
    terms.clear();
    return value;
  }

  void end_item() {
    Group& group = open_.back();
    if (group.wants_term) document_.place(rest_).fail("a value is missing");
    if (group.terms.empty()) return;
    const Value value = take_terms();
    group.items.push_back(group.key ? value_of(Kind::entry, {*group.key, value}) : value);
    group.key.reset();
  }

  void end_row() {
    Group& group = open_.back();
    if (!group.items.empty())
      group.rows.push_back(value_of(Kind::list, std::exchange(group.items, {})));
  }

  void open(std::string_view wrapper, std::string_view opener) {
    if (open_.size() > max_nesting) fail_on_nesting(document_.place(opener));
    open_.push_back({wrapper, opener});
  }

  void close(std::string_view closer) {
    if (open_.size() == 1 ||
        printed_syntax.openers.find(open_.back().opener) != printed_syntax.closers.find(closer))
      fail_at(closer);
    end_item();
    if (!open_.back().rows.empty()) end_row();
    Group group = std::move(open_.back());
    open_.pop_back();
    const std::string_view text((group.wrapper.empty() ? group.opener : group.wrapper).begin(),
                                closer.end());
    add_term(group.wrapper.empty() ? bracketed(group, text) : unwrapped(group, text));
  }

  Value bracketed(Group& group, std::string_view text) {
    const std::span items =
        lists_.emplace_back(std::move(group.rows.empty() ? group.items : group.rows));
    // Java's (a : b), and (a -> b).
    if (group.opener == "(" && items.size() == 1 &&
        (items[0].kind == Kind::entry || items[0].kind == Kind::chain))
      return {Kind::list, text, items[0].items};
    if (!items.empty() && std::ranges::all_of(items, is_entry))
      return {Kind::dictionary, text, items};
    return {group.opener == "{" ? Kind::set : Kind::list, text, items};
  }

  Value unwrapped(Group& group, std::string_view text) {
    const std::string_view function = function_of(group.wrapper);
    const bool is_scalar =
        group.items.size() == 1 && group.items[0].is_name();  // Such as np.int64(7).
    if (is_scalar && (group.wrapper.starts_with("np.") || group.wrapper.starts_with("numpy.")))
      return group.items[0];
    std::erase_if(group.items, [](const Value& it) {
      return it.kind == Kind::entry && is_among(it[0].text, harmless_keywords);
    });
    const bool has_keywords = std::ranges::count(group.items, Kind::entry, &Value::kind) > 0;
    if (!is_wrapper(function) || has_keywords || !group.rows.empty()) return {Kind::name, text};

    const std::span items = lists_.emplace_back(std::move(group.items));
    Value value = items.size() == 1 && !is_among(function, list_wrappers)
                      ? items[0]
                      : Value{Kind::list, text, items};
    if (value.is_collection() && is_among(function, set_wrappers)) value.kind = Kind::set;
    value.text = text;
    return value;
  }

  Document& document_;
  std::deque<std::vector<Value>>& lists_;
  std::string_view rest_;
  std::vector<Group> open_{1};  // The first is the document.
};

}  // namespace

Printed::Printed(Document& document) : document_(document) { Parser(document, lists_).parse(); }

void Printed::fail_expecting(std::string_view what, const Value& found) const {
  place(found).fail("expected {}, and found {}", what, excerpt(found.text));
}

bool starts_with_printed_value(std::string_view text) {
  std::string_view token = cut_printed_token(text), ahead = text;
  const std::string_view sign = cut_printed_token(ahead);
  const bool is_named = (sign == "=" || sign == ":=") && !is_one_of(token, printed_syntax.openers);
  if (is_named) token = cut_printed_token(text = ahead);
  if ((is_named || is_wrapper(token)) && is_one_of(text.substr(0, 1), "([")) return true;
  if (!is_one_of(token, printed_syntax.openers)) return false;
  // graph6 on 28 or 60 vertices starts with a bracket too, but has no comma and no blank.
  if (trim(text).find_first_of(", ") == std::string_view::npos && !text.starts_with(']') &&
      text.find("->") == std::string_view::npos)
    return is_named;
  for (std::size_t depth = 1; depth > 0 && !(token = cut_printed_token(text)).empty();) {
    if (is_one_of(token, printed_syntax.openers)) ++depth;
    if (is_one_of(token, printed_syntax.closers)) --depth;
  }
  const std::string_view rest_of_line = trim(text.substr(0, text.find_first_of("\r\n")));
  return is_named || rest_of_line.empty() || is_one_of(rest_of_line, ",;");
}

}  // namespace halin::detail
