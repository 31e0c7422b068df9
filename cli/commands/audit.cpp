#include <algorithm>

#include <halin/detail/certificate.hpp>

#include "audit/cases.hpp"
#include "audit/interview.hpp"
#include "commands/command.hpp"
#include "system/terminal.hpp"

namespace halin::cli {
namespace {

void write_graph6(Output& out, const Graph& graph) {
  format_named("graph6")->write(out, {graph, {}});
}

class AuditCommand : public Command {
 public:
  Help help() const override {
    return {"audit", "Test another tool's recogniser, which answers graph6 lines with yes or no",
            "halin audit halin -- python3 my_recogniser.py"};
  }

  void define(Flags& flags) override {
    flags.graph_class(class_);
    flags.seed(seed_);
    flags.number("--timeout", timeout_, 0.1, 1e6,
                 "Seconds without progress that are a hang (default 10)");
    flags.words("PROGRAM", program_, "The program and its arguments, after --").require();
  }

  int run(const std::string& output) override {
    int status = 0;
    with_output(output, [&](Output& out) { status = audit(out); });
    return status;
  }

 private:
  int audit(Output& out) const {
    const std::vector<Graph> cases = audit_cases(seed_);
    const Interview interview = ask(cases, timeout_, true);
    if (interview.was_buffered) {
      tell("note: the program held answers back until its input ended; it buffers its output");
    }
    if (const Graph* wrong = first_wrong(cases, interview))
      return report_disagreement(shrink(*wrong), out);
    if (!interview.failure.empty()) return report_failure(cases, interview, out);
    const auto members = static_cast<std::size_t>(std::ranges::count(interview.answers, true));
    out << "AGREED on " << cases.size() << " graphs, of which " << members << " are "
        << name_of(class_) << '\n';
    return 0;
  }

  bool is_member(const Graph& graph) const { return classify(reduce(graph))[class_]; }

  Interview ask(std::span<const Graph> graphs, double timeout, bool is_first = false) const {
    Output lines;
    for (const Graph& graph : graphs) write_graph6(lines, graph);
    return interview({program_, timeout, is_first}, lines.text());
  }

  const Graph* first_wrong(std::span<const Graph> graphs, const Interview& interview) const {
    for (std::size_t i = 0; i < interview.answers.size(); ++i) {
      if (interview.answers[i] != is_member(graphs[i])) return &graphs[i];
    }
    return nullptr;
  }

  Graph shrink(Graph graph) const {
    while (true) {
      const std::vector<Graph> smaller = smaller_graphs(graph);
      const Graph* const wrong =
          smaller.empty() ? nullptr : first_wrong(smaller, ask(smaller, timeout_));
      if (wrong == nullptr) return graph;
      graph = *wrong;
    }
  }

  int report_disagreement(const Graph& graph, Output& out) const {
    const Reduction reduction = reduce(graph);
    const Verdict verdict = classify(reduction);
    const bool truth = verdict[class_];
    tell(fmt::format(
        "the program says {} to this graph on {} vertices, and its certificate proves {}={}{}",
        truth ? "no" : "yes", graph.vertex_count(), name_of(class_), truth ? "yes" : "no",
        verdict.halin ? "" : "; " + reason(graph, {}, reduction)));
    write_graph6(out, graph);
    write_certificate(out, graph, {});
    return 1;
  }

  // A program that buffers loses its last answers when it dies, so the first graph without an
  // answer need not be the one at fault. That one is tried alone, and then the rest by halves.
  int report_failure(std::span<const Graph> cases, const Interview& interview, Output& out) const {
    tell(fmt::format("the program {}, after {} of {} answers", interview.failure,
                     interview.answers.size(), cases.size()));
    const auto fails = [&](std::span<const Graph> graphs) {
      return !ask(graphs, std::min(timeout_, 2 + timeout_ / 10)).failure.empty();
    };
    std::span<const Graph> suspects = cases.subspan(interview.answers.size());
    if (suspects.empty()) return 1;
    if (!fails(suspects.first(1))) {
      while (suspects.size() > 1) {
        const std::size_t half = suspects.size() / 2;
        suspects = fails(suspects.first(half)) ? suspects.first(half) : suspects.subspan(half);
      }
      if (!fails(suspects)) return 1;
    }
    tell("it also fails when it is given only this graph");
    write_graph6(out, suspects[0]);
    return 1;
  }

  GraphClass class_ = GraphClass::halin;
  std::uint64_t seed_ = 1;
  double timeout_ = 10;
  Words program_;
};

}  // namespace

std::unique_ptr<Command> audit_command() { return std::make_unique<AuditCommand>(); }

}  // namespace halin::cli
