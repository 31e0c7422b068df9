// A picture that highlights edges of the caller's choice. Not a public interface.
#pragma once

#include <halin/certify.hpp>

namespace halin::detail {

/// As write_picture(). If there is an `own_cycle`, `options.highlight` shows that in place of a
/// Hamiltonian cycle. Throws std::invalid_argument if one of its edges is not in the graph.
void write_picture_with(const std::optional<std::vector<Edge>>& own_cycle, std::ostream& out,
                        const Graph& graph, const Names& names, const PictureOptions& options);

}  // namespace halin::detail
