#include <filesystem>

#include <halin/detail/numbers.hpp>
#include <halin/detail/text.hpp>

#include "commands/command.hpp"
#include "problems.hpp"
#include "system/input_file.hpp"
#include "system/terminal.hpp"
#include "verify/verification.hpp"

namespace halin::cli {
namespace {

std::string json_number(const std::optional<Weight>& number) {
  return number ? detail::weight_text(*number) : "null";
}

class VerifyCommand : public Command {
 public:
  Help help() const override {
    return {"verify", "Check a witness or a solution from another tool",
            "nauty-planarg -p graphs.g6 | halin verify embedding graphs.g6 -"};
  }

  void define(Flags& flags) override {
    Words kinds = verifiable_kinds();
    std::ranges::copy(problem_names(), std::back_inserter(kinds));
    flags.choice("KIND", kind_, kinds, "The witness, or the problem that it solves").require();
    flags.input("GRAPH", graph_, "Graphs in any format, or - for standard input").require();
    flags.input("WITNESS", witness_, "One witness for each graph, or - for standard input")
        .require();
    flags.toggle("--json", json_, "Write a JSON object for each graph");
    flags.requirement(required_);
    flags.toggle("--optimal", optimal_, "Exit with 1 unless every solution is known to be optimal");
    weights_.define(flags);
    flags.reading(stream_);
  }

  int run(const std::string& output) override {
    if (graph_ == "-" && witness_ == "-")
      fail("only one of GRAPH and WITNESS can be standard input");
    if (required_ && kind_ != "certificate") fail("--require works only with certificates");
    if (kind_ == "coloring") kind_ = "colouring";
    problem_ = problem_named(kind_);
    if (!problem_ && (optimal_ || weights_.are_given()))
      fail("--optimal, --weights and --unweighted work only with the problems of halin solve");
    if (problem_) stream_.weights = weights_.request_for(problem_);
    const bool as_json = json_ || is_json_file(output);
    try {
      with_output(output, [&](detail::Output& out) {
        verify_files(graph_, witness_, stream_.read, [&](const WitnessResult& finding) {
          count(finding);
          if (as_json) {
            write_json(out, finding);
          } else {
            out << finding.line << '\n';
          }
        });
      });
    } catch (const ReadError& error) {
      tell_error(error);
      hint_at_order();
      return 2;
    }
    tell(fmt::format("{} verified, {} rejected", verified_, rejected_));
    hint_at_order();
    if (required_ && unmet_ > 0)
      throw Unmet(fmt::format("--require {} is not met by {} of the graphs",
                              detail::name_of(*required_), unmet_));
    if (optimal_ && unmet_ > 0) {
      throw Unmet(fmt::format(
          "--optimal is not met by {} of the solutions{}", unmet_,
          lacks_optimum_ ? "; halin knows the optimum only for D3-reducible graphs" : ""));
    }
    return verified_ > 0 && rejected_ == 0 ? 0 : 1;
  }

 private:
  // --from, --columns and --names are about the graphs only.
  void verify_files(const std::string& graph_path, const std::string& witness_path,
                    ReadOptions options, const Report& report) const {
    detail::Input graph_input = open_input(graph_path, options);
    graph_input.source()->weight_request = stream_.weights;
    options.format = options.columns = options.names = "";
    detail::Input witness_input = open_input(witness_path, options);
    if (problem_) {
      verify_solutions(*problem_, kind_, graph_input, witness_input, report);
    } else {
      verify(kind_, graph_input, witness_input, report);
    }
  }

  void count(const WitnessResult& finding) {
    ++(finding.judgement.verified ? verified_ : rejected_);
    if (required_ && finding.proved && !(*finding.proved)[*required_]) ++unmet_;
    if (!optimal_ || !finding.judgement.verified) return;
    const std::optional<Weight>& gap = finding.assessment.gap;
    lacks_optimum_ = lacks_optimum_ || !gap;
    if (!gap || !detail::are_equal(*gap, 0)) ++unmet_;
  }

  void write_json(detail::Output& out, const WitnessResult& finding) const {
    if (finding.graph > 0) {
      out << R"({"graph":)" << finding.graph;
    } else {
      out << R"({"graph":null,"witness":)" << finding.witness;
    }
    out << R"(,"kind":")" << kind_ << R"(","verified":)"
        << (finding.judgement.verified ? "true" : "false");
    out << R"(,"reason":)" << detail::json_string(detail::printable(finding.judgement.reason));
    if (finding.proved) detail::write_verdict_json(out << R"(,"verdict":)", *finding.proved);
    if (problem_) {
      const Assessment& it = finding.assessment;
      out << R"(,"value":)" << json_number(it.value) << R"(,"optimum":)" << json_number(it.optimum)
          << R"(,"gap":)" << json_number(it.gap);
    }
    out << "}\n";
  }

  void hint_at_order() const {
    if (verified_ > 0 || !verifies_when_swapped()) return;
    tell(fmt::format("the graph comes first; try: halin verify {} {} {}", kind_, witness_, graph_));
  }

  bool verifies_when_swapped() const {
    std::error_code unknown;
    for (const std::string& file : {graph_, witness_}) {
      if (!std::filesystem::is_regular_file(file, unknown)) return false;
    }
    ReadOptions quiet = stream_.read;
    quiet.note = nullptr;
    struct Answer {
      bool is_verified;
    };
    try {
      verify_files(witness_, graph_, quiet,
                   [](const WitnessResult& finding) { throw Answer{finding.judgement.verified}; });
    } catch (const Answer& first) {
      return first.is_verified;
    } catch (const ReadError&) {  // Nor does it work that way round.
    }
    return false;
  }

  StreamOptions stream_;
  std::string kind_, graph_, witness_;
  bool json_ = false, optimal_ = false, lacks_optimum_ = false;
  WeightFlags weights_;
  std::optional<detail::Problem> problem_;
  std::optional<GraphClass> required_;
  std::uint64_t verified_ = 0, rejected_ = 0, unmet_ = 0;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<VerifyCommand>(); }

}  // namespace halin::cli
