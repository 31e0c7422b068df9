#include <stdexcept>

#include <halin/detail/planarity.hpp>

#include "truth.hpp"

namespace halin::detail {

void require_own_witness(const Judgement& judgement) {
  if (!judgement.verified)
    throw std::logic_error("halin's own witness is false: " + judgement.reason);
}

Planarity planarity_of(const Graph& graph) {
  Planarity found{planar_embedding(graph)};
  if (!found.embedding) found.kuratowski = kuratowski_subgraph(graph);
  require_own_witness(found.embedding ? verify_embedding(graph, *found.embedding)
                                      : verify_kuratowski(graph, found.kuratowski));
  return found;
}

}  // namespace halin::detail
