#include <halin/detail/explanation.hpp>
#include <halin/detail/text.hpp>

#include "commands/command.hpp"

namespace halin::cli {
namespace {

Outcome explain_record(const detail::Record& record, std::uint64_t number, bool as_json,
                       detail::Output& out) try {
  const auto [graph, names] = record.take_graph();
  const Explanation explanation = explain(graph);
  if (as_json) {
    if (const std::string remark = detail::remark_on_json_numbers(names); !remark.empty())
      record.place.note("{}", remark);
    detail::write_explanation_json(out << R"({"graph":)" << number << ',', explanation, names);
    out << "}\n";
  } else {
    out << "graph " << number << ": " << detail::printable(describe(graph, explanation, names))
        << '\n';
  }
  return {graph.vertex_count(), {}};
} catch (const std::length_error& limit) {
  record.place.fail("{}; halin certify has no such limit", limit.what());
}

class ExplainCommand : public Command {
 public:
  Help help() const override {
    return {"explain", "Say why each graph is, or is not, a Halin graph",
            "halin explain graph.edges"};
  }

  void define(Flags& flags) override {
    flags.toggle("--json", json_,
                 "Write a JSON object for each graph, which `verify explanation` reads");
    flags.files(stream_);
  }

  int run(const std::string& output) override {
    const Work work = [as_json = json_ || is_json_file(output)](
                          const detail::Record& record, std::uint64_t number, detail::Output& out) {
      return explain_record(record, number, as_json, out);
    };
    with_output(output, [&](detail::Output& out) { for_each_graph(stream_, out, work); });
    return 0;
  }

 private:
  StreamOptions stream_;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> explain_command() { return std::make_unique<ExplainCommand>(); }

}  // namespace halin::cli
