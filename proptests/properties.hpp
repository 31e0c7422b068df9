// What the files of properties share.
#pragma once

#include <cstdlib>
#include <sstream>

#include <gtest/gtest.h>

#include <halin/certify.hpp>
#include <halin/proptests.hpp>
// It needs the other two first.
#include <rapidcheck/gtest.h>

#include "bridge.hpp"

namespace halin::proptests {

// Seeded and quick, unless the caller says otherwise.
inline const int has_parameters = setenv("RC_PARAMS", "seed=1 max_success=200", 0);

inline rc::Gen<TestGraph> members() {
  return rc::gen::oneOf(d3_reducible_graphs(), halin_graphs(), dual_3_trees(), wheels());
}

/// For the oracles that take exponential time.
inline rc::Gen<TestGraph> small(rc::Gen<TestGraph> generator) {
  return rc::gen::scale(0.2, std::move(generator));
}

inline std::size_t below(std::size_t bound) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, bound));
}

inline std::string certificate_of(const TestGraph& graph) {
  std::ostringstream out;
  write_certificate(out, to_core(graph));
  return out.str();
}

/// What the checker proves from a text; if `graph` is given, bound to that.
inline std::optional<oracle::Answers> checked(const std::string& text,
                                              const TestGraph* graph = nullptr) {
  std::istringstream in(text);
  std::istringstream file(graph != nullptr ? graph6(*graph) : "");
  std::optional<oracle::Answers> proved;
  try {
    const bool verified =
        checker::check(in, {.graphs = graph != nullptr ? &file : nullptr, .max_vertices = 100'000},
                       [&](const checker::Result& result) {
                         if (result.proved) proved = as_answers(*result.proved);
                       });
    return verified ? proved : std::nullopt;
  } catch (const checker::Unreadable&) {
    return std::nullopt;
  }
}

}  // namespace halin::proptests
