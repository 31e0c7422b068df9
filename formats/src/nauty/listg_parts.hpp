// The two formats that nauty-listg also prints under its titles. Each reads one graph.
#pragma once

#include <halin/detail/format.hpp>

namespace halin::detail {

Listing read_colon_lists(Input& input);
Listing read_matrix(Input& input);

}  // namespace halin::detail
