// `halin verify`: pairs a stream of graphs with a stream of witnesses, and judges each pair.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <halin/certify.hpp>
#include <halin/detail/input.hpp>
#include <halin/detail/judging.hpp>
#include <halin/detail/solving.hpp>

namespace halin::cli {

std::vector<std::string> verifiable_kinds();

/// What became of a graph's witness, or of a witness that is left over.
struct WitnessResult {
  std::uint64_t graph = 0, witness = 0;  ///< The number of one of them, from 1.
  Judgement judgement;
  std::string line;                    ///< It starts with VERIFIED or REJECTED.
  std::optional<Verdict> proved = {};  ///< By a certificate.
  Assessment assessment = {};          ///< Of a solution.
};

using Report = std::function<void(const WitnessResult&)>;

/// Reports on each graph in turn, and on each witness that has no graph.
void verify(const std::string& kind, detail::Input& graph_input, detail::Input& witness_input,
            const Report& report);

/// The same for the solutions of a problem, whose name is `kind`.
void verify_solutions(detail::Problem problem, const std::string& kind, detail::Input& graph_input,
                      detail::Input& solution_input, const Report& report);

/// The witnesses of one kind in a text about one graph. Throws ReadError.
std::vector<detail::Witness> witnesses_in(std::string_view text, detail::WitnessKind kind,
                                          const NamedGraph& named);

}  // namespace halin::cli
