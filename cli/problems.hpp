// The problems that `solve` and `verify` know by name, and the flags for their weights.
#pragma once

#include <halin/detail/solving.hpp>

#include "flags.hpp"

namespace halin::cli {

/// Those that have a solution, in each spelling.
Words problem_names();

/// Nothing for any other name.
std::optional<detail::Problem> problem_named(std::string_view name);

class WeightFlags {
 public:
  void define(Flags& flags);

  /// What the readers are to do for a problem, or for a task that has no use for weights. Fails if
  /// the flags do not suit it.
  std::optional<detail::WeightRequest> request_for(std::optional<detail::Problem> problem) const;

  bool are_given() const { return key_.has_value() || unweighted_; }

 private:
  std::optional<std::string> key_;
  bool unweighted_ = false;
};

}  // namespace halin::cli
