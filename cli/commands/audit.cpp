#include <algorithm>

#include <halin/detail/certificate.hpp>

#include "audit/cases.hpp"
#include "audit/interview.hpp"
#include "audit/subject.hpp"
#include "audit/surgery.hpp"
#include "commands/command.hpp"
#include "system/input_file.hpp"
#include "system/terminal.hpp"

namespace halin::cli {
namespace {

std::string graph6_line(const Graph& graph) {
  detail::Output out;
  detail::format_named("graph6")->write(out, {graph, {}});
  return std::string(out.text());
}

class Audit {
 public:
  Audit(const AuditSubject& subject, const Words& program, double timeout)
      : subject_(subject), program_(program), timeout_(timeout) {}

  int run(const std::vector<Cases>& groups, detail::Output& out) {
    std::vector<Graph> cases;
    for (const Cases& group : groups)
      cases.insert(cases.end(), group.graphs.begin(), group.graphs.end());
    std::ranges::stable_sort(cases, {}, &Graph::vertex_count);
    const Interview interview = ask(cases, timeout_, true);
    if (interview.was_buffered)
      tell("note: the program held answers back until its input ended; it buffers its output");
    if (!interview.complaint.empty())
      return report_fault(cases[interview.right_answers], interview.complaint, out);
    if (!interview.failure.empty()) return report_failure(cases, interview, out);
    const auto members = std::ranges::count_if(
        cases, [this](const Graph& graph) { return subject_.is_member(graph); });
    out << fmt::format("AGREED on {} graphs, of which {} are {}", cases.size(), members,
                       subject_.class_name());
    for (const auto& [what, graphs] : groups) {
      if (!graphs.empty()) out << fmt::format("; {} {}", graphs.size(), what);
    }
    out << '\n';
    return 0;
  }

 private:
  Interview ask(std::span<const Graph> graphs, double timeout, bool is_first = false) {
    std::vector<std::string> lines;
    for (const Graph& graph : graphs) lines.push_back(graph6_line(graph));
    const Examiner examiner = [&](std::size_t index, std::string_view answer) {
      is_understood_ = subject_.is_an_answer(answer);
      return subject_.complaint(graphs[index], answer);
    };
    return (is_first ? patient_interview : interview)({program_, timeout, is_first}, lines,
                                                      examiner);
  }

  int report_fault(Graph graph, std::string complaint, detail::Output& out) {
    constexpr int most_rounds = 60;
    for (int round = 0; round < most_rounds && is_understood_; ++round) {
      const std::vector<Graph> smaller = smaller_graphs(graph);
      if (smaller.empty()) break;
      const Interview interview = ask(smaller, timeout_);
      if (interview.complaint.empty() || !is_understood_) break;
      graph = smaller[interview.right_answers];
      complaint = interview.complaint;
    }
    tell("the program " + complaint);
    tell(describe(graph, explain(graph)));
    detail::write_certificate(out << graph6_line(graph), graph, {});
    return 1;
  }

  // A program that buffers loses its last answers when it dies, so the first graph without an
  // answer need not be the one at fault. That one is tried alone, and then the rest by halves.
  int report_failure(std::span<const Graph> cases, const Interview& interview,
                     detail::Output& out) {
    tell(fmt::format("the program {}, after {} of {} answers", interview.failure,
                     interview.right_answers, cases.size()));
    const auto fails = [&](std::span<const Graph> graphs) {
      const Interview again = ask(graphs, std::min(timeout_, 2 + timeout_ / 10));
      return !again.failure.empty() && again.has_stalled == interview.has_stalled;
    };
    std::span<const Graph> suspects = cases.subspan(interview.right_answers);
    if (suspects.empty()) return 1;
    if (!fails(suspects.first(1))) {
      while (suspects.size() > 1) {
        const std::size_t half = suspects.size() / 2;
        suspects = fails(suspects.first(half)) ? suspects.first(half) : suspects.subspan(half);
      }
      if (!fails(suspects)) return 1;
    }
    tell("it also fails when it is given only this graph");
    tell(describe(suspects[0], explain(suspects[0])));
    out << graph6_line(suspects[0]);
    return 1;
  }

  const AuditSubject& subject_;
  const Words& program_;
  double timeout_;
  bool is_understood_ = true;  // The last answer.
};

class AuditCommand : public Command {
 public:
  Help help() const override {
    return {"audit", "Test a program that reads graphs in graph6 and prints an answer for each",
            "halin audit halin -- python3 my_recogniser.py"};
  }

  void define(Flags& flags) override {
    flags
        .text("CLASS", subject_, "",
              "The class to recognise, or the witness to find: halin, d3-reducible, wheel, "
              "dual-3-tree, decomposition, hamiltonian-cycle, embedding")
        .require();
    flags.seed(seed_);
    flags.number<std::size_t>("--count", count_, 0, 1'000'000,
                              "The number of random cases (default 400)");
    flags.input("--graphs", graphs_, "Also ask about the graphs in this file");
    flags.real("--timeout", timeout_, 0.1, 1e6,
               "Wait this many seconds for progress from the program (default 10)");
    flags.words("PROGRAM", program_, "The program and its arguments, after --").require();
  }

  int run(const std::string& output) override {
    const AuditSubject subject(subject_);
    std::vector<Cases> groups = audit_cases(seed_, count_);
    for (Cases& group : groups)
      std::erase_if(group.graphs, [&subject](const Graph& graph) { return !subject.suits(graph); });
    if (!graphs_.empty()) groups.push_back(own_cases());
    int status = 0;
    with_output(output, [&](detail::Output& out) {
      status = Audit(subject, program_, timeout_).run(groups, out);
    });
    return status;
  }

 private:
  Cases own_cases() const {
    Cases cases{"are yours", {}};
    detail::Input input = open_input(graphs_, {.note = tell});
    detail::read_records(input, [&cases](const detail::Record& record) {
      constexpr std::size_t most_vertices = 10'000;  // Its line then has 8 MB.
      if (cases.graphs.emplace_back(record.take_graph().graph).vertex_count() > most_vertices)
        record.place.fail("audit sends graphs in graph6, so they can have at most {} vertices",
                          most_vertices);
    });
    if (cases.graphs.empty())
      detail::Place{input.source().get()}.fail("there is no graph in this input");
    return cases;
  }

  std::string subject_, graphs_;
  std::uint64_t seed_ = 1;
  std::size_t count_ = 400;
  double timeout_ = 10;
  Words program_;
};

}  // namespace

std::unique_ptr<Command> audit_command() { return std::make_unique<AuditCommand>(); }

}  // namespace halin::cli
