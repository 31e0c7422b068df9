#include <halin/detail/text.hpp>

#include "commands/commands.hpp"

namespace halin::cli {
namespace {

Outcome recognize(const Record& record, std::uint64_t number, bool as_json, Output& out) {
  const NamedGraph named = record.take_graph();
  const std::size_t n = named.graph.vertex_count();
  const std::size_t m = named.graph.edge_count();
  const Reduction reduction = reduce(named.graph);
  const Verdict verdict = classify(reduction);
  if (as_json) {
    out << R"({"graph":)" << number << R"(,"vertices":)" << n << R"(,"edges":)" << m;
    write_verdict_json(out << R"(,"verdict":)", verdict);
    if (!verdict.halin)
      out << R"(,"reason":)" << json_string(reason(named.graph, named.names, reduction));
    out << "}\n";
  } else {
    write_verdict(out << "graph " << number << " (n=" << n << ", m=" << m << "): ", verdict);
    if (!verdict.halin) out << "; " << printable(reason(named.graph, named.names, reduction));
    out << '\n';
  }
  return {n, verdict};
}

}  // namespace

int recognize_command(const Options& options) {
  const bool as_json = options.wants_json();
  Tally total;
  with_output(options.output, [&](Output& out) {
    const Work work = [as_json](const Record& record, std::uint64_t number, Output& to) {
      return recognize(record, number, as_json, to);
    };
    total = for_each_graph(options.stream, out, work).total();
  });
  if (!options.required) return 0;
  if (total.graphs == 0) throw Unmet("--require is not met, since there is no graph");
  if (const std::uint64_t others = total.graphs - total[*options.required]; others > 0) {
    throw Unmet(fmt::format("--require {} is not met by {} of {}", name_of(*options.required),
                            others, counted(total.graphs, "graph", "graphs")));
  }
  return 0;
}

}  // namespace halin::cli
