// From a line of an audited program's output to its answer.
#pragma once

#include <string_view>

#include <halin/detail/audit.hpp>

namespace halin::cli {

detail::Answer read_answer(std::string_view line, const detail::Question& question,
                           const Graph& graph);

}  // namespace halin::cli
