// The graphs that an audit asks about.
#pragma once

#include <halin/detail/audit.hpp>

namespace halin::detail {

struct Family {
  std::string description;  ///< For the user, after the number of graphs.
  std::vector<Graph> graphs;
};

struct CaseOptions {
  std::uint64_t seed;
  std::size_t random_count;
  std::size_t largest;  ///< The caller drops larger graphs, so they need not be made.
};

std::vector<Family> cases_about_halin_graphs(const CaseOptions& options);

/// For planarity, Hamiltonicity and treewidth.
std::vector<Family> general_cases(Question::Form form, bool is_exact, const CaseOptions& options);

}  // namespace halin::detail
