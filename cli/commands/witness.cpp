#include <algorithm>
#include <utility>

#include <halin/detail/text.hpp>
#include <halin/detail/witness_writers.hpp>

#include "commands/command.hpp"
#include "graph_output.hpp"
#include "system/terminal.hpp"

namespace halin::cli {
namespace {

Words distinct(std::string_view detail::WitnessWriter::*column, const Words& more) {
  Words words;
  for (const detail::WitnessWriter& writer : detail::witness_writers()) {
    if (std::ranges::count(words, writer.*column) == 0) words.emplace_back(writer.*column);
  }
  for (const std::string& word : more) {
    if (std::ranges::count(words, word) == 0) words.push_back(word);
  }
  return words;
}

NamedGraph kernel_of(const NamedGraph& named) {
  const Reduction reduction = reduce(named.graph);
  return {kernel_graph(named.graph, reduction),
          detail::some_of(named.names, reduction.kernel().vertices)};
}

class WitnessCommand : public Command {
 public:
  Help help() const override {
    return {"witness", "Write a witness, such as a Hamiltonian cycle or a planar embedding",
            "halin witness hamiltonian-cycle graph.gml --to tour"};
  }

  void define(Flags& flags) override {
    flags.choice("KIND", kind_, distinct(&detail::WitnessWriter::kind, {"kernel"}), "The witness")
        .require();
    flags.choice("--to", to_, distinct(&detail::WitnessWriter::format, format_names(true)),
                 "The output format, which must suit KIND");
    flags.toggle("--all", all_, "Write every decomposition");
    flags.one_file(stream_);
  }

  int run(const std::string& output) override {
    if (all_ && kind_ != "decomposition") fail("--all works only with decomposition");
    if (kind_ == "kernel") {
      if (!to_.empty() && detail::format_named(to_) == nullptr)
        fail("--to {}: the kernel is a graph; see halin convert --help", to_);
      const detail::Format* const chosen = chosen_format(to_, output);
      write_graphs(stream_, chosen != nullptr ? chosen : detail::format_named("json"), output,
                   kernel_of);
      return 0;
    }
    const detail::WitnessWriter& writer = choose_writer(output);
    bool has_begun = false;
    const Work work = [&](const detail::Record& record, std::uint64_t number, detail::Output& out) {
      const NamedGraph named = record.take_graph();
      const Reduction reduction = reduce(named.graph);
      const Verdict verdict = classify(reduction);
      if (verdict[writer.needs]) {
        if (!std::exchange(has_begun, true)) out << writer.header;
        const std::string remark =
            writer.format == "json" ? detail::remark_on_json_numbers(named.names) : "";
        if (!remark.empty()) record.place.note("{}", remark);
        writer.write(out, {named.names, reduction, all_});
      } else {
        tell(fmt::format("graph {} is not {}, so halin has no {} to give: {}", number,
                         writer.needs == GraphClass::halin ? "Halin" : "D3-reducible", kind_,
                         detail::reason(named.graph, named.names, reduction)));
      }
      return Outcome{named.graph.vertex_count(), verdict};
    };
    stream_.threads = 1;  // The reasons are told in order too.
    bool has_all = false;
    with_output(output, [&](detail::Output& out) {
      const Tally total = for_each_graph(stream_, out, work).total();
      has_all = total[writer.needs] == total.graphs;
      if (total.graphs == 0) throw Unmet("there is no graph, so there is no witness");
      if (!has_all && output != "-") throw Unmet(output + " is not written");
    });
    return has_all ? 0 : 1;
  }

 private:
  const detail::WitnessWriter& choose_writer(const std::string& output) const {
    const detail::WitnessWriter* chosen = nullptr;
    std::string choices;
    for (const detail::WitnessWriter& writer : detail::witness_writers()) {
      if (writer.kind != kind_) continue;
      const bool is_wanted =
          to_.empty() ? chosen == nullptr ||
                            detail::is_among(detail::extension_of(output), writer.extensions)
                      : writer.format == to_;
      if (is_wanted) chosen = &writer;
      choices += fmt::format("{}{}", choices.empty() ? "" : ", ", writer.format);
    }
    if (chosen == nullptr) fail("--to {}: the formats for {} are {}", to_, kind_, choices);
    const std::string extension = detail::extension_of(output);
    if (to_.empty() && !detail::is_among(extension, chosen->extensions) &&
        format_of_output(output) != nullptr) {
      fail("{}: the formats for {} are {}; choose one with --to", output, kind_, choices);
    }
    return *chosen;
  }

  StreamOptions stream_;
  std::string kind_, to_;
  bool all_ = false;
};

}  // namespace

std::unique_ptr<Command> witness_command() { return std::make_unique<WitnessCommand>(); }

}  // namespace halin::cli
