#include <halin/detail/text.hpp>

#include "commands/command.hpp"

namespace halin::cli {
namespace {

std::string inside_json_string(std::string_view text) {
  const std::string quoted = detail::json_string(text);
  return quoted.substr(1, quoted.size() - 2);
}

Outcome write_line(const detail::Summary& summary, const Names& names, std::uint64_t number,
                   bool as_json, detail::Output& out) {
  const std::size_t n = summary.vertices, m = summary.edges;
  const Verdict& verdict = summary.verdict;
  if (as_json) {
    out << R"({"graph":)" << number << R"(,"vertices":)" << n << R"(,"edges":)" << m;
    detail::write_verdict_json(out << R"(,"verdict":)", verdict);
    if (!verdict.halin)
      detail::write_reason(out << R"(,"reason":")", summary, names, inside_json_string);
    out << (verdict.halin ? "}\n" : "\"}\n");
  } else {
    detail::write_verdict(out << "graph " << number << " (n=" << n << ", m=" << m << "): ",
                          verdict);
    if (!verdict.halin) detail::write_reason(out << "; ", summary, names, detail::printable);
    if (!verdict.d3_reducible && n >= 4 && !summary.low)
      out << "; halin explain gives a reason that you can check by eye";
    out << '\n';
  }
  return {n, verdict};
}

Outcome recognize(const detail::Record& record, std::uint64_t number, bool as_json,
                  detail::Output& out) {
  if (detail::SmallGraph small; record.fill(small)) {
    const Names names(small.vertex_count, record.codec->first_name);
    return write_line(detail::summarize(small), names, number, as_json, out);
  }
  const auto [graph, names] = record.take_graph();
  return write_line(detail::summarize(graph, reduce(graph)), names, number, as_json, out);
}

class RecognizeCommand : public Command {
 public:
  Help help() const override {
    return {"recognize", "Say which of the four classes each graph is in",
            "halin recognize graph.edges --require halin"};
  }

  void define(Flags& flags) override {
    flags.toggle("--json", json_, "Write a JSON object for each graph");
    flags.requirement(required_);
    flags.files(stream_);
  }

  int run(const std::string& output) override {
    const bool as_json = json_ || is_json_file(output);
    Tally total;
    with_output(output, [&](detail::Output& out) {
      const Work work = [as_json](const detail::Record& record, std::uint64_t number,
                                  detail::Output& to) {
        return recognize(record, number, as_json, to);
      };
      total = for_each_graph(stream_, out, work).total();
    });
    if (!required_) return 0;
    if (total.graphs == 0) throw Unmet("--require is not met, since there is no graph");
    if (const std::uint64_t others = total.graphs - total[*required_]; others > 0) {
      throw Unmet(fmt::format("--require {} is not met by {} of {}", detail::name_of(*required_),
                              others, detail::counted(total.graphs, "graph", "graphs")));
    }
    return 0;
  }

 private:
  StreamOptions stream_;
  bool json_ = false;
  std::optional<GraphClass> required_;
};

}  // namespace

std::unique_ptr<Command> recognize_command() { return std::make_unique<RecognizeCommand>(); }

}  // namespace halin::cli
