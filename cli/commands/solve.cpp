#include <halin/detail/numbers.hpp>
#include <halin/detail/verdicts.hpp>

#include "commands/command.hpp"
#include "problems.hpp"
#include "system/terminal.hpp"

namespace halin::cli {
namespace {

class SolveCommand : public Command {
 public:
  Help help() const override {
    return {"solve", "Solve a hard problem exactly on each D3-reducible graph",
            "halin generate halin 100 --weights 50 | halin solve tour"};
  }

  void define(Flags& flags) override {
    Words names = problem_names();
    names.insert(names.begin() + 1, "tour-count");
    flags.choice("PROBLEM", name_, names, "The problem").require();
    flags.toggle("--json", json_, "Write a JSON object for each graph");
    weights_.define(flags);
    flags.files(stream_);
  }

  int run(const std::string& output) override {
    if (name_ == "coloring") name_ = "colouring";
    problem_ = problem_named(name_);
    stream_.weights = weights_.request_for(problem_);
    json_ = json_ || is_json_file(output);
    const Work work = [this](const detail::Record& record, std::uint64_t number,
                             detail::Output& out) { return solve(record, number, out); };
    bool has_all = false;
    with_output(output, [&](detail::Output& out) {
      const Tally total = for_each_graph(stream_, out, work).total();
      has_all = total[GraphClass::d3_reducible] == total.graphs;
      if (total.graphs == 0) throw Unmet("there is no graph, so there is no solution");
      if (!has_all && output != "-") throw Unmet(output + " is not written");
    });
    return has_all ? 0 : 1;
  }

 private:
  Outcome solve(const detail::Record& record, std::uint64_t number, detail::Output& out) const {
    const auto [graph, names, weights] = record.take_weighted_graph();
    const Reduction reduction = reduce(graph);
    const Verdict verdict = classify(reduction);
    if (!verdict.d3_reducible) {
      tell(fmt::format("graph {} is not D3-reducible, so halin cannot solve it: {}", number,
                       detail::reason(graph, names, reduction)));
    } else if (!problem_) {
      const std::string count = detail::count_tours(graph, reduction);
      start_line(out, number, json_ ? '"' + count + '"' : count);
      out << (json_ ? "}\n" : "\n");
    } else {
      const std::string remark = json_ ? detail::remark_on_json_numbers(names) : "";
      if (!remark.empty()) record.place.note("{}", remark);
      try {
        write(out, number, names, detail::solve(*problem_, graph, reduction, weights));
      } catch (const std::overflow_error& error) {
        record.place.fail_on(error);
      }
    }
    return {graph.vertex_count(), verdict};
  }

  void start_line(detail::Output& out, std::uint64_t number, const std::string& value) const {
    if (json_) {
      out << R"({"graph":)" << number << R"(,"problem":")" << name_ << R"(","value":)" << value;
    } else {
      out << "graph=" << number << " problem=" << name_ << " value=" << value;
    }
  }

  void write(detail::Output& out, std::uint64_t number, const Names& names,
             const detail::Witness& solution) const {
    start_line(out, number, detail::weight_text(solution.value.value()));
    out << (json_ ? R"(,"solution":)" : " solution=");
    if (solution.bags) {
      detail::write_json(out, names, *solution.bags);
    } else {
      detail::write_json(out, names, solution.cycle.value());
    }
    out << (json_ ? "}\n" : "\n");
  }

  StreamOptions stream_;
  WeightFlags weights_;
  std::string name_;
  std::optional<detail::Problem> problem_;  // Nothing for the number of tours.
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> solve_command() { return std::make_unique<SolveCommand>(); }

}  // namespace halin::cli
