// `halin verify`: pairs a stream of graphs with a stream of witnesses, and judges each pair.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <halin/detail/input.hpp>

#include "inner_parts.hpp"

namespace halin::cli {

std::vector<std::string> verifiable_kinds();

/// Reports a line that starts with VERIFIED or REJECTED for each graph, and for a witness that is
/// left over.
void verify(const std::string& kind, Input& graph_input, Input& witness_input,
            const std::function<void(const std::string&)>& report);

}  // namespace halin::cli
