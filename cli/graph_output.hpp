// Writing graphs, and choosing their format.
#pragma once

#include "stream/stream.hpp"

namespace halin::cli {

/// The format of graphs that the name of an output stands for; null if it says nothing.
const detail::Format* format_of_output(const std::string& path);

/// By --to, or else by the output's name; null if neither says. Fails if halin does not write it.
const detail::Format* chosen_format(const std::string& to, const std::string& output);

const detail::Format& default_format(std::size_t vertex_count);

void require_holds_many(const detail::Format& format);

/// Writes each graph, or what `change` makes of it: in the chosen format, or else in its default.
void write_graphs(const StreamOptions& stream, const detail::Format* chosen,
                  const std::string& output, NamedGraph (*change)(const NamedGraph&) = nullptr);

}  // namespace halin::cli
