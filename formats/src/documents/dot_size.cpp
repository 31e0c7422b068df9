// An upper bound from one pass over the tokens. `{a b} -- {c d}` has an edge for each pair; every
// node and edge has a slot for each attribute of any; and each subgraph lists its members again.
#include "documents/dot_size.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

std::string_view cut_dot_token(std::string_view& text) {
  skip_space(text, dot_syntax);
  std::size_t length = 1;
  if (text.starts_with('"')) {
    while (length < text.size() && text[length] != '"') length += text[length] == '\\' ? 2U : 1U;
    ++length;
  } else if (text.starts_with('<')) {
    for (int depth = 1; depth > 0 && length < text.size(); ++length)
      depth += int{text[length] == '<'} - int{text[length] == '>'};
  } else if (text.starts_with("--") || text.starts_with("->")) {
    length = 2;
  } else if (!text.empty() &&
             std::string_view("{}[];,=:+").find(text[0]) == std::string_view::npos) {
    length = text.find_first_of(" \t\r\n{}[];,=:+\"</#-", 1);
  }
  const std::string_view token = text.substr(0, length);
  text.remove_prefix(token.size());
  return token;
}

class DotSize {
 public:
  explicit DotSize(std::string_view text) {
    for (std::string_view last, token; !(token = cut_dot_token(text)).empty(); last = token) {
      if (token == "=") attributes_.insert(last);
      if (token == "[" || token == "]") is_in_attributes_ = token == "[";
      if (!is_in_attributes_) take(token, last);
    }
  }

  double bytes() const {
    return objects_ * (200 + 8 * static_cast<double>(attributes_.size())) + memberships_ * 120;
  }

 private:
  struct Scope {
    std::string_view name = {};
    double nodes = 0;
    double left = 0;  // The nodes before the edge sign, if this is the operand after one.
    double operand = 0;
    bool goes_on = false;  // Whether the next node or group belongs to the same operand.
  };

  void take(std::string_view token, std::string_view last) {
    Scope& scope = scopes_.back();
    if (token == "{") {
      const std::string_view name = std::exchange(subgraph_name_, {});
      add_objects(8);
      scopes_.push_back({name});
    } else if (token == "}" && scopes_.size() > 1) {
      const Scope closed = scope;
      scopes_.pop_back();
      // A subgraph that is opened again has its earlier nodes too.
      add_operand(closed.name.empty() ? closed.nodes
                                      : nodes_of_subgraph_[closed.name] += closed.nodes);
    } else if (token == "--" || token == "->") {
      scope.left = std::exchange(scope.operand, 0);
      scope.goes_on = true;
    } else if (token == ",") {
      scope.goes_on = true;
    } else if (lower_case(last) == "subgraph") {
      const bool is_quoted = token.size() > 1 && (token[0] == '"' || token[0] == '<');
      subgraph_name_ = is_quoted ? token.substr(1, token.size() - 2) : token;
    } else if (!is_among(token, "; = : + ]") && !is_among(last, "= : +") &&
               lower_case(token) != "subgraph") {
      add_objects(1);
      add_operand(1);
    }
  }

  void add_operand(double nodes) {
    Scope& scope = scopes_.back();
    if (!std::exchange(scope.goes_on, false)) scope.left = scope.operand = 0;
    scope.operand += nodes;
    scope.nodes += nodes;
    add_objects(scope.left * nodes);
  }

  void add_objects(double count) {
    objects_ += count;
    memberships_ += count * static_cast<double>(scopes_.size() - 1);
  }

  std::vector<Scope> scopes_{1};
  std::set<std::string_view> attributes_;
  std::map<std::string_view, double> nodes_of_subgraph_;
  std::string_view subgraph_name_;
  bool is_in_attributes_ = false;
  double objects_ = 0, memberships_ = 0;
};

}  // namespace

void require_room_for_dot(std::string_view text, const Place& place) {
  constexpr double allowance = 500e6, per_byte = 500;
  const double bytes = DotSize(text).bytes();
  if (bytes > allowance + per_byte * static_cast<double>(text.size())) {
    place.fail(
        "the groups or attributes would expand to {:.0f} MB, which exceeds the limit for DOT; "
        "write it as sparse6 or an edge list",
        bytes / 1e6);
  }
  void* volatile room =
      std::malloc(static_cast<std::size_t>(bytes) + 1);  // Or the call is optimised away.
  if (room == nullptr) throw std::bad_alloc();
  std::free(room);
}

}  // namespace halin::detail
