// Doing the same work on every graph of the inputs: on all cores, in bounded memory, and with the
// output in input order.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <halin/detail/format.hpp>

#include "stream/census.hpp"

namespace halin::cli {

struct StreamOptions {
  std::vector<std::string> files;  ///< None stands for standard input.
  ReadOptions read;
  std::optional<detail::WeightRequest> weights;
  std::size_t threads = 1;
  bool copies_records = false;  ///< Whether the work writes out the records' own bytes.
  const detail::Format* copies_to = nullptr;  ///< If set, the format that those must be in.
  bool writes_as_it_goes = true;
};

/// Is given a graph and its number, from 1. Several threads may be in it at once.
using Work = std::function<Outcome(const detail::Record&, std::uint64_t number, detail::Output&)>;

/// On an error, the output has the results of all graphs before the bad one, and of no other.
Census for_each_graph(const StreamOptions& options, detail::Output& out, const Work& work);

/// The four verdicts. Most graphs of a census have the wrong number of edges, and are not decoded.
Outcome classify_record(const detail::Record& record);

}  // namespace halin::cli
