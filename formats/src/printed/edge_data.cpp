// The data of an edge as networkx prints it. An edge list has one such text to a line, so it is
// only scanned, and no tree of values is built.
#include "printed/graphs.hpp"

namespace halin::detail {
namespace {

std::string_view without_quotes(std::string_view text) {
  text = trim(text);
  const bool is_quoted =
      text.size() > 1 && text.find_first_of("'\"") == 0 && text[0] == text.back();
  return is_quoted ? text.substr(1, text.size() - 2) : text;
}

// Cuts off all up to the next of the `ends` that is not in brackets, and that end.
std::string_view cut_up_to(std::string_view ends, std::string_view& text) {
  const std::string_view whole = text;
  std::size_t depth = 0;
  for (std::string_view token; !(token = cut_printed_token(text)).empty();) {
    if (depth == 0 && token.find_first_of(ends) == 0) return {whole.begin(), token.begin()};
    if (token.find_first_of(printed_syntax.openers) == 0) ++depth;
    if (token.find_first_of(printed_syntax.closers) == 0 && depth > 0) --depth;
  }
  return whole;
}

}  // namespace

void add_printed_data(std::string_view dictionary, NamedBuilder& builder) {
  if (!builder.wants_data()) return;
  if (dictionary.starts_with('{')) dictionary.remove_prefix(1);
  while (!dictionary.empty()) {
    std::string_view entry = cut_up_to(",}", dictionary);
    const std::string_view key = without_quotes(cut_up_to(":=", entry));
    if (key.empty()) continue;
    if (entry.empty()) {  // A set, such as {3}.
      builder.add_data(ListedWeights::usual_key, key);
    } else {
      builder.add_data(key, without_quotes(entry));
    }
  }
}

}  // namespace halin::detail
