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
  explanation,
  planarity,  ///< An embedding or a Kuratowski subgraph, as the stated answer says.
  rectangles,
};

Judgement judge(WitnessKind kind, const NamedGraph& named, const Witness& witness,
                const Note& note);

/// The witness with the graph's vertices in place of its own names; or else with a flaw.
Witness renamed(const Witness& witness, const Names& graph_names, const Note& note);

/// The checker's result, and the reason in it: what is proved, or why nothing is.
struct CertificateJudgement {
  checker::Result result;
  std::string reason;
};

/// Checks a text that must be one certificate, and binds it to the graph unless that is null.
CertificateJudgement judge_certificate(std::istream& certificate, const Graph* graph,
                                       const Names& names);

/// Checks each certificate of a text, and binds it to the graph that `next_graph` gives, which is
/// null if there is none left. Throws checker::Unreadable, whose message starts with `name`.
void judge_certificates(std::istream& certificates, const std::string& name,
                        std::size_t max_vertices,
                        const std::function<const NamedGraph*()>& next_graph,
                        const std::function<void(const CertificateJudgement&)>& report);

}  // namespace halin::detail
