#include <halin/detail/diagnostic.hpp>

namespace halin::detail {

std::string in_plain_words(const Suggestion& suggestion) {
  using enum Suggestion::Action;
  const auto& [action, value, columns, outcome] = suggestion;
  switch (action) {
    case read_as:
      return (columns.empty() ? "read it" : "read columns " + columns) +
             (value.empty() ? "" : " as the format " + value);
    case name_by: return "name the vertices by the attribute " + value;
    case simplify: return "simplify the graph";
    case raise_limit: return "raise the limit";
    case write_as: return "write " + value;
    case use_any_layout: return "use the automatic layout";
    case weigh_by: return "take the weights from " + value;
    case ignore_weights: return "read the graph without weights";
  }
  return "";
}

std::string Diagnostic::text(Wording wording) const {
  std::string line = place.empty() ? cause : place + ": " + cause;
  for (const Suggestion& suggestion : suggestions) {
    line.append(&suggestion == suggestions.data() ? "; " : ", or ").append(wording(suggestion));
    if (!suggestion.outcome.empty()) line.append(" for ").append(suggestion.outcome);
  }
  return line;
}

Diagnostic diagnostic_of(const std::exception& error) {
  const auto* const carried = dynamic_cast<const Diagnostic*>(&error);
  return carried != nullptr ? *carried : Diagnostic{"", error.what()};
}

}  // namespace halin::detail
