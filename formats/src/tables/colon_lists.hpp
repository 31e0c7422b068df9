// Lists `v: a b c`, which nauty-listg also prints under its titles.
#pragma once

#include <halin/detail/format.hpp>

namespace halin::detail {

/// Reads one graph.
Listing read_colon_lists(Input& input);

}  // namespace halin::detail
