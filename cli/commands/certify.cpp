#include <halin/detail/certificate.hpp>

#include "commands/commands.hpp"

namespace halin::cli {

int certify_command(const Options& options) {
  const Witnesses witnesses = options.trace_only ? Witnesses::none : Witnesses::all;
  const Work certify = [witnesses](const Record& record, std::uint64_t /*number*/, Output& out) {
    const NamedGraph named = record.take_graph();
    return Outcome{named.graph.vertex_count(),
                   write_certificate(out, named.graph, named.names, witnesses)};
  };
  with_output(options.output, [&](Output& out) { for_each_graph(options.stream, out, certify); });
  return 0;
}

}  // namespace halin::cli
