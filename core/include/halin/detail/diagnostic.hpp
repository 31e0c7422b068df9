// Errors as data: a place, a cause, and what could be done about it. A library says that last part
// in plain words, and a front end may word it again with its own flags. Not a public interface.
#pragma once

#include <exception>
#include <string>
#include <utility>
#include <vector>

namespace halin::detail {

struct Suggestion {
  enum class Action {
    read_as,
    name_by,
    simplify,
    raise_limit,
    write_as,
    use_any_layout,
    weigh_by,
    ignore_weights
  };

  Action action;
  std::string value = {};    ///< The format, or the attribute to name or weigh by.
  std::string columns = {};  ///< The two to read, as "2,3".
  std::string outcome = {};  ///< What it would give, such as "an edge list".
};

/// Says what to do, in the imperative and without the outcome.
using Wording = std::string (*)(const Suggestion&);

std::string in_plain_words(const Suggestion& suggestion);

struct Diagnostic {
  std::string place;  ///< Empty if it is not known.
  std::string cause;
  std::vector<Suggestion> suggestions = {};

  std::string text(Wording wording = in_plain_words) const;
};

/// An exception of a public type that also carries its diagnostic.
template <class Error>
struct Diagnosed : Error, Diagnostic {
  explicit Diagnosed(Diagnostic diagnostic)
      : Error(diagnostic.text()), Diagnostic(std::move(diagnostic)) {}
};

/// The one that it carries, or else its message as the cause.
Diagnostic diagnostic_of(const std::exception& error);

}  // namespace halin::detail
