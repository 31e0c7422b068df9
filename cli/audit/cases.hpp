// The graphs that an audit asks about.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <halin/graph.hpp>

namespace halin::cli {

struct Cases {
  std::string what;  ///< For the user, after their number.
  std::vector<Graph> graphs;
};

/// With `random_count` random members and near misses.
std::vector<Cases> audit_cases(std::uint64_t seed, std::size_t random_count);

}  // namespace halin::cli
