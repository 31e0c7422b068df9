// Any bytes are graphs or a clear error, and the certificates of those graphs verify. What is
// written of them is read back.
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include <halin/checker.hpp>
#include <halin/detail/certificate.hpp>
#include <halin/detail/format.hpp>

#include "small_graphs.hpp"

namespace {

void write_and_read(const halin::NamedGraph& named, const halin::detail::Format& format) try {
  if (format.write == nullptr) return;
  std::stringstream file;
  halin::write_graph(file, named.graph, format.name, named.names);
  const halin::Graph read = halin::read_graph(file).graph;
  if (read.vertex_count() != named.graph.vertex_count() ||
      read.edge_count() != named.graph.edge_count())
    std::abort();
} catch (const std::domain_error&) {  // The format cannot hold it.
} catch (const halin::ReadError&) {
  std::abort();
}

// The path for small graphs may take only what the general one takes, and must agree with it.
halin::NamedGraph graph_of(const halin::detail::Record& record) {
  halin::detail::SmallGraph small{};
  if (!record.fill(small)) return record.take_graph();
  try {
    halin::NamedGraph named = record.take_graph();
    if (halin::proptests::is_same_as(named, record, small)) return named;
  } catch (const halin::ReadError&) {  // Then it should not have been filled.
  }
  std::abort();
}

void read_as(halin::ReadOptions options, const std::string& bytes) try {
  options.max_vertices = 1000;
  halin::detail::Input input(options, bytes);
  halin::detail::read_records(input, [&bytes](const halin::detail::Record& record) {
    const halin::NamedGraph named = graph_of(record);
    halin::detail::Output out;
    halin::detail::write_certificate(out, named.graph, named.names);
    std::istringstream certificate{std::string(out.text())};
    if (!halin::checker::check(certificate, {}, [](const auto&) {})) std::abort();
    if (named.graph.vertex_count() < 50)
      write_and_read(named,
                     *halin::detail::formats()[bytes.size() / 3 % halin::detail::formats().size()]);
  });
} catch (const halin::ReadError&) {  // A message is a right answer too.
}

// A graph has a weight for each of its edges or vertices, or none at all.
void read_with_weights(halin::Weighted of, const std::string& bytes) try {
  std::istringstream in(bytes);
  const bool is_of_edges = of == halin::Weighted::edges;
  const auto [graph, names, weights] = halin::read_weighted_graph(
      in, of, is_of_edges ? "" : "weight", {.max_vertices = 1000, .simplify = true});
  if (!weights.empty() && weights.size() != (is_of_edges ? graph.edge_count() : names.size()))
    std::abort();
} catch (const halin::ReadError&) {
}

}  // namespace

// Graphviz's reader keeps what it has allocated when it meets an error.
extern "C" const char* __lsan_default_suppressions() { return "leak:libcgraph\nleak:libcdt\n"; }

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  read_as({}, bytes);
  read_with_weights(halin::Weighted::edges, bytes);
  read_with_weights(halin::Weighted::vertices, bytes);
  const halin::detail::Format& format =
      *halin::detail::formats()[size % halin::detail::formats().size()];
  read_as({.format = std::string(format.name)}, bytes);
  read_as({.name = "g." + std::string(format.extensions.substr(0, format.extensions.find(' '))),
           .simplify = true},
          bytes);
  read_as(size % 3 == 0 ? halin::ReadOptions{.names = "label"}
                        : halin::ReadOptions{.columns = size % 3 == 1 ? "2,3" : "u,v"},
          bytes);
  return 0;
}
