// Judging what has been read from a file, in its own names. Not a public interface.
#pragma once

#include <functional>
#include <istream>

#include <halin/certify.hpp>
#include <halin/detail/witness.hpp>

namespace halin::detail {

enum class WitnessKind {
  decomposition,
  hamiltonian_cycle,
  embedding,
  tree_decomposition,
  kuratowski,
  explanation
};

Judgement judge(WitnessKind kind, const NamedGraph& named, const Witness& witness,
                const Note& note);

/// Checks each certificate of a text, and binds it to the graph that `next_graph` gives, which is
/// null if there is none left. Throws checker::Unreadable, whose message starts with `name`.
void judge_certificates(std::istream& certificates, const std::string& name,
                        std::size_t max_vertices,
                        const std::function<const NamedGraph*()>& next_graph,
                        const std::function<void(const checker::Result&)>& report);

}  // namespace halin::detail
