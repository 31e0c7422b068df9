#include <algorithm>
#include <array>
#include <limits>
#include <stdexcept>

#include <halin/detail/audit.hpp>
#include <halin/detail/planarity.hpp>
#include <halin/detail/text.hpp>
#include <halin/detail/verdicts.hpp>

#include "cases.hpp"
#include "report.hpp"
#include "surgery.hpp"
#include "truth.hpp"

namespace halin::detail {
namespace {

using Form = Question::Form;

constexpr std::array<Question, 10> all_questions{{
    {"planarity", Form::planarity, {}, WitnessKind::planarity},
    {"hamiltonicity", Form::hamiltonicity, {}, WitnessKind::hamiltonian_cycle},
    {"treewidth", Form::treewidth, {}, WitnessKind::tree_decomposition},
    {"halin", Form::membership, GraphClass::halin},
    {"d3-reducible", Form::membership, GraphClass::d3_reducible},
    {"wheel", Form::membership, GraphClass::wheel},
    {"dual-3-tree", Form::membership, GraphClass::dual_3_tree},
    {"decomposition", Form::witness, GraphClass::halin, WitnessKind::decomposition},
    {"hamiltonian-cycle", Form::witness, GraphClass::d3_reducible, WitnessKind::hamiltonian_cycle},
    {"embedding", Form::witness, GraphClass::d3_reducible, WitnessKind::embedding},
}};

// An exact method takes exponential time, even on a path.
constexpr std::size_t largest_for_exact_width = 11;

std::string this_graph(const Graph& graph) {
  return "this graph on " + counted(graph.vertex_count(), "vertex", "vertices");
}

// For a witness that halin finds in the trace, a no only means that it does not know one.
std::optional<bool> right_verdict(const Question& question, const Graph& graph) {
  if (question.form == Form::planarity) return planarity_of(graph).embedding.has_value();
  if (question.form != Form::hamiltonicity) return classify(reduce(graph))[question.graph_class];
  const std::optional<Hamiltonicity> found = hamiltonicity_of(graph);
  return found ? std::optional(!found->cycle.empty()) : std::nullopt;
}

std::string name_of_witness(const Question& question, const Witness& witness) {
  switch (question.form) {
    case Form::planarity:
      return witness.stated_answer.value_or(true) ? "embedding" : "Kuratowski subgraph";
    case Form::hamiltonicity: return "Hamiltonian cycle";
    case Form::treewidth: return "tree decomposition";
    default: return std::string(question.name);
  }
}

std::uint64_t width_of(const VertexLists& bags) {
  std::size_t largest = 1;
  for (std::size_t i = 0; i < bags.size(); ++i) {
    std::vector<Vertex> bag(bags[i].begin(), bags[i].end());
    std::ranges::sort(bag);
    bag.erase(std::unique(bag.begin(), bag.end()), bag.end());
    largest = std::max(largest, bag.size());
  }
  return largest - 1;
}

}  // namespace

std::span<const Question> questions() { return all_questions; }

Audit::Audit(const Question& question, AuditOptions options)
    : question_(question), is_exact_(options.is_exact) {
  if (is_exact_ && question.form != Form::treewidth)
    throw std::invalid_argument("only an audit of treewidth can be exact");
  const std::size_t largest = options.largest.value_or(
      is_exact_ ? largest_for_exact_width : std::numeric_limits<std::size_t>::max());
  const CaseOptions wanted{options.seed, options.random_count, largest};
  std::vector<Family> families = question.is_about_halin_graphs()
                                     ? cases_about_halin_graphs(wanted)
                                     : general_cases(question.form, is_exact_, wanted);
  for (Family& family : families) {
    std::erase_if(family.graphs, [this, largest](const Graph& graph) {
      return graph.vertex_count() > largest || !suits(graph);
    });
  }
  std::erase_if(options.own_graphs, [this](const Graph& graph) {
    return graph.vertex_count() == 0 && !question_.is_about_halin_graphs();
  });
  families.push_back({"are yours", std::move(options.own_graphs)});
  for (const auto& [description, graphs] : families) {
    if (graphs.empty()) continue;
    sources_.append("; ").append(std::to_string(graphs.size())).append(" ").append(description);
    cases_.insert(cases_.end(), graphs.begin(), graphs.end());
  }
  if (cases_.empty()) throw std::invalid_argument("there is no graph that small to ask about");
  std::ranges::stable_sort(cases_, {}, &Graph::vertex_count);
}

bool Audit::suits(const Graph& graph) const {
  if (question_.form == Form::hamiltonicity) return has_few_paths(graph);
  if (question_.form == Form::treewidth) return least_tree_decomposition(graph).has_value();
  return question_.witness != WitnessKind::hamiltonian_cycle || graph.vertex_count() <= 12 ||
         is_d3_reducible(graph);
}

std::string Audit::complaint(const Graph& graph, const Answer& answer) {
  if (!answer.misunderstanding.empty())
    return "gives an answer that halin does not understand for " + this_graph(graph) + ": " +
           answer.misunderstanding;
  if (answer.says_yes) return complaint_about_verdict(graph, *answer.says_yes);
  if (answer.width) return complaint_about_width(graph, *answer.width);

  const Witness& witness = answer.witness.value();
  const Judgement judgement =
      judge(question_.witness.value(), {graph, Names(graph.vertex_count(), 0)}, witness,
            [](const char* /*kind*/, const std::string& /*remark*/) {});
  const std::string name = name_of_witness(question_, witness);
  if (!judgement.verified)
    return "gives a false " + name + " for " + this_graph(graph) + ": " + judgement.reason +
           (name == "embedding" ? traced_faces(graph, witness) : "");
  ++witnesses_;
  return is_exact_ ? complaint_about_width(graph, width_of(witness.bags.value())) : "";
}

std::string Audit::complaint_about_verdict(const Graph& graph, bool says_yes) {
  const std::optional<bool> truth = right_verdict(question_, graph);
  const bool may_have_a_witness = question_.form == Form::witness &&
                                  question_.witness != WitnessKind::decomposition && truth == false;
  if (!truth || may_have_a_witness) ++unchecked_;
  if (truth.value_or(says_yes) == says_yes) return "";
  std::string text = (says_yes ? "says yes to " : "says no to ") + this_graph(graph);
  if (question_.is_about_halin_graphs()) {
    text.append(", but halin's certificate proves ").append(name_of(question_.graph_class));
    text.append(says_yes ? "=no" : "=yes");
  }
  return text;
}

std::string Audit::complaint_about_width(const Graph& graph, std::uint64_t width) {
  const std::optional<TreeDecomposition> least = least_tree_decomposition(graph);
  if (!least) ++unchecked_;
  if (!least || width == least->width || (width > least->width && !is_exact_)) return "";
  return "gives the width " + std::to_string(width) + " for " + this_graph(graph) +
         ", whose treewidth is " + std::to_string(least->width);
}

std::string Audit::summary() const {
  std::string text = "AGREED on " + counted(cases_.size(), "graph", "graphs");
  if (question_.form != Form::treewidth) {
    const auto is_yes = [this](const Graph& graph) {
      return question_.form == Form::planarity ? planar_embedding(graph).has_value()
                                               : right_verdict(question_, graph) == true;
    };
    text += ", of which " + std::to_string(std::ranges::count_if(cases_, is_yes)) + " are ";
    text += question_.form == Form::planarity       ? "planar"
            : question_.form == Form::hamiltonicity ? "Hamiltonian"
                                                    : name_of(question_.graph_class);
  }
  text += sources_;
  if (question_.witness) text += "; " + std::to_string(witnesses_) + " witnesses were verified";
  if (question_.form == Form::witness) {
    text += "; " + std::to_string(unchecked_) + " negative answers were accepted without a check";
  } else if (unchecked_ > 0) {
    text += "; " + std::to_string(unchecked_) + " answers were accepted without a check, because " +
            "your graphs are too hard for halin";
  }
  return text;
}

std::vector<std::string> Audit::right_answer(const Graph& graph) const {
  if (question_.is_about_halin_graphs()) return {describe(graph, explain(graph))};
  return {"the edges of the graph are " + printed(graph.edges()),
          truth_about(question_.form, graph)};
}

Graph Audit::shrunk(Graph graph, const FirstFaulty& first_faulty) const {
  constexpr int most_rounds = 60;
  for (int round = 0; round < most_rounds; ++round) {
    std::vector<Graph> smaller = smaller_graphs(graph);
    if (!question_.is_about_halin_graphs())
      std::erase_if(smaller, [this](const Graph& it) { return !suits(it); });
    const std::optional<std::size_t> index = smaller.empty() ? std::nullopt : first_faulty(smaller);
    if (!index) break;
    graph = std::move(smaller.at(*index));
  }
  return graph;
}

}  // namespace halin::detail
