// Choosing the format in which a command writes graphs.
#pragma once

#include <halin/detail/format.hpp>

#include "inner_parts.hpp"

namespace halin::cli {

/// The format of graphs that the name of an output stands for; null if it says nothing.
const Format* format_of_output(const std::string& path);

/// By --to, or else by the output's name; null if neither says. Fails if halin does not write it.
const Format* chosen_format(const std::string& to, const std::string& output);

const Format& default_format(std::size_t vertex_count);

void require_holds_many(const Format& format);

}  // namespace halin::cli
