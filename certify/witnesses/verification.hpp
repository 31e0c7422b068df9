// `halin verify`: pairs a stream of graphs with a stream of witnesses, and judges each pair.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/place.hpp"

namespace halin::cli {

std::vector<std::string> verifiable_kinds();

/// Reports a line that starts with VERIFIED or REJECTED for each graph, and for a witness that is
/// left over. `options.format` is that of the graphs.
void verify(const std::string& kind, const std::string& graph_path, const std::string& witness_path,
            const ReadOptions& options, const std::function<void(const std::string&)>& report);

}  // namespace halin::cli
