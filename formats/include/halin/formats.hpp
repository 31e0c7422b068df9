// Graphs from the files of other tools, and back: the formats of docs/formats.md, under the names
// that it gives them. Nothing here opens a file or prints.
#pragma once

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <stdexcept>
#include <string>
#include <string_view>

#include <halin/names.hpp>
#include <halin/weights.hpp>

namespace halin {

/// Input that is no graph, could be two different ones, or is past a limit. The message gives the
/// place and the cause.
struct ReadError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct ReadOptions {
  std::string name = "input";  ///< For messages. Its extension, if any, helps to tell the format.
  std::string format = {};     ///< Empty if it is to be detected.
  std::string columns = {};    ///< The ends in a table, as "A,B": by header, or by position from 1.
  std::string names = {};      ///< The attribute that names a vertex, in place of its id.
  std::size_t max_vertices = 50'000'000;
  bool simplify = false;  ///< Whether loops and parallel edges are dropped, or are an error.
  std::function<void(const std::string&)> note = {};  ///< If set, hears what may surprise a user.
};

struct WeightedGraph {
  Graph graph;
  Names names;
  Weights weights;
};

// These three read to the end of the stream, which may hold gzip and should be in binary mode. They
// throw ReadError, also for a stream that has failed, and std::invalid_argument for a format that
// does not exist or `columns` that are not two. Expected time is O(s log s) for s bytes, once
// unpacked and expanded.

/// The graph of an input that must have exactly one.
NamedGraph read_graph(std::istream& in, const ReadOptions& options = {});

/// The same with the weights that `key` names: a column or an attribute. Without a key, edges have
/// the weights that `halin solve tour` would use, if any, and vertices have none. A weight that is
/// missing, is not a finite number, or is listed twice with different values is a ReadError.
WeightedGraph read_weighted_graph(std::istream& in, Weighted of, const std::string& key = {},
                                  const ReadOptions& options = {});

/// Calls `take` on each graph in turn, so that those before an error are not lost. It reads ahead.
void read_graphs(std::istream& in, const std::function<void(NamedGraph)>& take,
                 const ReadOptions& options = {});

/// Writes a file of one graph, as `halin convert` does; but planar_code only of a D3-reducible one.
/// Throws std::invalid_argument if halin does not write the format or the names are not the
/// graph's, and std::domain_error if the format cannot hold them; all before anything is written.
/// `note`, if set, hears of names that are dropped or changed. A write that fails shows in the
/// state of the stream. Linear in the output, but for sorting.
void write_graph(std::ostream& out, const Graph& graph, std::string_view format,
                 const Names& names = {}, const std::function<void(const std::string&)>& note = {});

}  // namespace halin
