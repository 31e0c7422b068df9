// Outputs by their path: standard output, or a file that appears whole or not at all.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <halin/detail/output.hpp>

namespace halin::cli {

/// Under any name, and also if one is standard input or output.
void require_output_is_no_input(const std::string& output, const std::vector<std::string>& inputs);

/// Runs `write` on the output that `path` names; "-" is standard output. If `write` throws, what
/// it wrote so far still reaches standard output, and a file stays as it was. A name that ends in
/// .gz gives gzip.
void with_output(const std::string& path, const std::function<void(detail::Output&)>& write);

}  // namespace halin::cli
