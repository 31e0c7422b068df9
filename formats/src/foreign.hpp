// Formats that halin knows and does not read. Many of them would pass for a table of another graph.
#pragma once

#include <halin/detail/format.hpp>

namespace halin::detail {

/// Fails, with the format's name and a way out, if the sample is of one.
void refuse_foreign_format(const Sample& sample, const Place& file);

}  // namespace halin::detail
