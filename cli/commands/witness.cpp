#include <utility>

#include <halin/detail/text.hpp>
#include <halin/detail/witness_writers.hpp>

#include "commands/commands.hpp"
#include "system/terminal.hpp"

namespace halin::cli {
namespace {

const WitnessWriter& choose_writer(const Options& options) {
  const WitnessWriter* chosen = nullptr;
  std::string choices;
  for (const WitnessWriter& writer : witness_writers()) {
    if (writer.kind != options.kind) continue;
    const bool is_wanted =
        options.to.empty()
            ? chosen == nullptr || is_among(extension_of(options.output), writer.extensions)
            : writer.format == options.to;
    if (is_wanted) chosen = &writer;
    choices += fmt::format("{}{}", choices.empty() ? "" : ", ", writer.format);
  }
  if (chosen == nullptr)
    fail("--to {}: the formats for {} are {}", options.to, options.kind, choices);
  const std::string extension = extension_of(options.output);
  if (options.to.empty() && !is_among(extension, chosen->extensions) &&
      format_with_extension(extension) != nullptr) {
    fail("{}: the formats for {} are {}; choose one with --to", options.output, options.kind,
         choices);
  }
  return *chosen;
}

}  // namespace

int witness_command(const Options& options) {
  const WitnessWriter& writer = choose_writer(options);
  if (options.all && options.kind != "decomposition") fail("--all is for decomposition only");
  bool has_begun = false;
  const Work work = [&](const Record& record, std::uint64_t number, Output& out) {
    const NamedGraph named = record.take_graph();
    const Reduction reduction = reduce(named.graph);
    const Verdict verdict = classify(reduction);
    if (verdict[writer.needs]) {
      if (!std::exchange(has_begun, true)) out << writer.header;
      writer.write(out, {named.names, reduction, options.all});
    } else {
      tell(fmt::format("graph {} is not {}, so halin has no {} to give: {}", number,
                       writer.needs == GraphClass::halin ? "Halin" : "D3-reducible", options.kind,
                       reason(named.graph, named.names, reduction)));
    }
    return Outcome{named.graph.vertex_count(), verdict};
  };
  StreamOptions stream = options.stream;
  stream.threads = 1;  // The reasons are told in order too.
  bool has_all = false;
  with_output(options.output, [&](Output& out) {
    const Tally total = for_each_graph(stream, out, work).total();
    has_all = total[writer.needs] == total.graphs;
    if (total.graphs == 0) throw Unmet("there is no graph, so there is no witness");
    if (!has_all && options.output != "-") throw Unmet(options.output + " is not written");
  });
  return has_all ? 0 : 1;
}

}  // namespace halin::cli
