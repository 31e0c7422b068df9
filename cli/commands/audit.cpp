#include <algorithm>

#include <halin/detail/certificate.hpp>
#include <halin/detail/text.hpp>

#include "audit/answer.hpp"
#include "audit/interview.hpp"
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

// Puts the cases of an audit to a child process.
class ProgramAudit {
 public:
  ProgramAudit(detail::Audit& audit, const Words& program, double timeout)
      : audit_(audit), program_(program), timeout_(timeout) {}

  int run(detail::Output& out) {
    const std::span<const Graph> cases = audit_.cases();
    const Interview interview = ask(cases, timeout_, true);
    if (interview.was_buffered)
      tell("note: the program held answers back until its input ended; it buffers its output");
    if (!interview.complaint.empty()) {
      report_wrong_answer(cases[interview.right_answers], interview.complaint, out);
    } else if (!interview.failure.empty()) {
      report_failure(cases, interview, out);
    } else {
      out << audit_.summary() << '\n';
    }
    return interview.is_clean() ? 0 : 1;
  }

 private:
  Interview ask(std::span<const Graph> graphs, double timeout, bool is_first = false) {
    std::vector<std::string> lines;
    for (const Graph& graph : graphs) lines.push_back(graph6_line(graph));
    const Examiner examiner = [&](std::size_t index, std::string_view line) {
      last_answer_ = read_answer(line, audit_.question(), graphs[index]);
      return audit_.complaint(graphs[index], last_answer_);
    };
    return (is_first ? patient_interview : interview)({program_, timeout, is_first}, lines,
                                                      examiner);
  }

  // The smaller graph must show the same kind of fault: a wrong answer, or one that makes no sense.
  void report_wrong_answer(const Graph& graph, std::string complaint, detail::Output& out) {
    detail::Answer answer = last_answer_;
    const auto first_faulty = [&](std::span<const Graph> graphs) -> std::optional<std::size_t> {
      const Interview interview = ask(graphs, timeout_);
      if (interview.complaint.empty() ||
          last_answer_.misunderstanding.empty() != answer.misunderstanding.empty())
        return std::nullopt;
      complaint = interview.complaint;
      answer = last_answer_;
      return interview.right_answers;
    };
    const Graph smallest = audit_.shrunk(graph, first_faulty);
    tell("the program " + complaint);
    tell("its answer is: " + answer.text);
    show(smallest, out);
    if (audit_.question().is_about_halin_graphs()) detail::write_certificate(out, smallest, {});
  }

  void report_failure(std::span<const Graph> cases, const Interview& interview,
                      detail::Output& out) {
    tell(fmt::format("the program {}, after {} of {} answers", interview.failure,
                     interview.right_answers, cases.size()));
    const std::optional<std::size_t> culprit = find_culprit(cases, interview);
    if (!culprit) return;
    const auto first_faulty = [&](std::span<const Graph> graphs) -> std::optional<std::size_t> {
      const Interview again = ask(graphs, timeout_);
      return again.failure == interview.failure ? find_culprit(graphs, again) : std::nullopt;
    };
    // To shrink a hang would take a timeout at each step.
    const Graph smallest =
        interview.has_stalled ? cases[*culprit] : audit_.shrunk(cases[*culprit], first_faulty);
    tell("it also fails when it is given only this graph on " +
         detail::counted(smallest.vertex_count(), "vertex", "vertices"));
    show(smallest, out);
  }

  // A program that buffers loses its last answers when it dies, so the first graph without an
  // answer need not be the one at fault. That one is tried alone, and then the rest by halves.
  std::optional<std::size_t> find_culprit(std::span<const Graph> graphs, const Interview& failed) {
    const auto fails = [&](std::span<const Graph> some) {
      const Interview again =
          ask(some, failed.has_stalled ? std::min(timeout_, 2 + timeout_ / 10) : timeout_);
      return !again.failure.empty() && again.has_stalled == failed.has_stalled;
    };
    std::span<const Graph> suspects = graphs.subspan(failed.right_answers);
    if (suspects.empty()) return std::nullopt;
    if (!fails(suspects.first(1))) {
      while (suspects.size() > 1) {
        const std::size_t half = suspects.size() / 2;
        suspects = fails(suspects.first(half)) ? suspects.first(half) : suspects.subspan(half);
      }
      if (!fails(suspects)) return std::nullopt;
    }
    return static_cast<std::size_t>(suspects.data() - graphs.data());
  }

  void show(const Graph& graph, detail::Output& out) const {
    for (const std::string& line : audit_.right_answer(graph)) tell(line);
    out << graph6_line(graph);
  }

  detail::Audit& audit_;
  const Words& program_;
  double timeout_;
  detail::Answer last_answer_;
};

class AuditCommand : public Command {
 public:
  Help help() const override {
    return {"audit", "Test a program that reads graphs in graph6 and prints an answer for each",
            "halin audit planarity -- python3 my_planarity_test.py"};
  }

  void define(Flags& flags) override {
    Words names;
    for (const detail::Question& question : detail::questions()) names.emplace_back(question.name);
    flags
        .choice("KIND", name_, names,
                "The question, the class to recognise, or the witness to find")
        .require();
    flags.toggle("--exact", options_.is_exact, "For treewidth, require the least possible width");
    flags.number<std::size_t>("--largest", largest_, 1, Graph::max_vertices,
                              "Make only graphs with at most this many vertices");
    flags.seed(options_.seed);
    flags.number<std::size_t>("--count", options_.random_count, 0, 1'000'000,
                              "The number of random cases (default 400)");
    flags.input("--graphs", graphs_, "Also ask about the graphs in this file");
    flags.real("--timeout", timeout_, 0.1, 1e6,
               "Wait this many seconds for progress from the program (default 10)");
    flags.words("PROGRAM", program_, "The program and its arguments, after --").require();
  }

  int run(const std::string& output) override {
    if (largest_ > 0) options_.largest = largest_;
    if (!graphs_.empty()) options_.own_graphs = own_cases();
    detail::Audit audit(*std::ranges::find(detail::questions(), name_, &detail::Question::name),
                        options_);
    int status = 0;
    with_output(output, [&](detail::Output& out) {
      status = ProgramAudit(audit, program_, timeout_).run(out);
    });
    return status;
  }

 private:
  std::vector<Graph> own_cases() const {
    std::vector<Graph> cases;
    detail::Input input = open_input(graphs_, {.note = tell});
    detail::read_records(input, [&cases](const detail::Record& record) {
      constexpr std::size_t most_vertices = 10'000;  // Its line then has 8 MB.
      if (cases.emplace_back(record.take_graph().graph).vertex_count() > most_vertices)
        record.place.fail("audit sends graphs in graph6, so they can have at most {} vertices",
                          most_vertices);
    });
    if (cases.empty()) detail::Place{input.source().get()}.fail("there is no graph in this input");
    return cases;
  }

  std::string name_, graphs_;
  detail::AuditOptions options_;
  std::size_t largest_ = 0;
  double timeout_ = 10;
  Words program_;
};

}  // namespace

std::unique_ptr<Command> audit_command() { return std::make_unique<AuditCommand>(); }

}  // namespace halin::cli
