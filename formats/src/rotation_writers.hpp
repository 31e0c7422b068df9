// The graph formats that can hold an embedding, for `halin witness`.
#pragma once

#include <halin/detail/output.hpp>
#include <halin/graph.hpp>

namespace halin::detail {

constexpr std::string_view planar_code_header = ">>planar_code<<";

void write_planar_code(Output& out, const VertexLists& rotations);
void write_planarity(Output& out, const VertexLists& rotations);

}  // namespace halin::detail
