#include "verify/verification.hpp"

#include <algorithm>
#include <array>
#include <istream>

#include <halin/detail/diagnostic.hpp>
#include <halin/detail/judging.hpp>
#include <halin/detail/numbers.hpp>
#include <halin/detail/text.hpp>
#include <halin/detail/witness_readers.hpp>

#include "system/error.hpp"
#include "verify/graph_queue.hpp"

namespace halin::cli {
namespace {

struct Kind {
  std::string_view name;
  void (*read)(const detail::WitnessReader&);
  detail::WitnessKind judged_as;
};

constexpr std::array<Kind, 8> kinds{{
    {"decomposition", detail::read_decompositions, detail::WitnessKind::decomposition},
    {"hamiltonian-cycle", detail::read_hamiltonian_cycles, detail::WitnessKind::hamiltonian_cycle},
    {"embedding", detail::read_rotations, detail::WitnessKind::embedding},
    {"tree-decomposition", detail::read_bags, detail::WitnessKind::tree_decomposition},
    {"kuratowski", detail::read_subgraphs, detail::WitnessKind::kuratowski},
    {"planarity", detail::read_planarity_witnesses, detail::WitnessKind::planarity},
    {"rectangles", detail::read_rectangles, detail::WitnessKind::rectangles},
    {"explanation", detail::read_explanations, detail::WitnessKind::explanation},
}};

// Whether a witness that lists each edge from both ends lists those of another graph.
bool is_of_other_graph(const detail::Witness& witness, const Graph& graph) {
  const detail::Listing listing{witness.names, witness.edges.value()};
  if (detail::one_way_arc(listing)) return false;
  if (witness.names.size() != graph.vertex_count()) return true;
  std::vector<Edge> both = listing.arcs;
  std::erase_if(both, [](Edge arc) { return arc.u == arc.v; });
  const std::size_t listed = Graph(graph.vertex_count(), both).edge_count();
  both.insert(both.end(), graph.edges().begin(), graph.edges().end());
  return listed != graph.edge_count() || Graph(graph.vertex_count(), both).edge_count() != listed;
}

std::string values_in_words(const Assessment& found) {
  const std::string value = "value=" + detail::weight_text(found.value.value());
  if (!found.optimum) return value + " optimum=unknown";
  return fmt::format("{} optimum={} gap={}", value, detail::weight_text(*found.optimum),
                     detail::weight_text(found.gap.value()));
}

class InputBuffer : public std::streambuf {
 public:
  explicit InputBuffer(detail::Input& input) : input_(input) {}

 private:
  int_type underflow() override {
    block_ = input_.take(input_.peek(1).size());
    setg(block_.data(), block_.data(), block_.data() + block_.size());
    return block_.empty() ? traits_type::eof() : traits_type::to_int_type(block_[0]);
  }

  detail::Input& input_;
  std::string block_;
};

class Pairing {
 public:
  Pairing(detail::Input& graph_input, std::string_view kind, const Report& report)
      : graphs_(graph_input), kind_(kind), report_(report) {
    if (graphs_.front() == nullptr)
      detail::Place{graph_input.source().get()}.fail("there is no graph in this input");
  }

  // It passes each witness to `take`, with a taker of notes, once its graph is the next one.
  detail::WitnessReader reader(detail::Input& input, const auto& take) {
    const auto emit = [this, &input, take](const detail::Witness& witness) {
      if (find_graph_of(witness))
        take(witness, detail::Place{input.source().get(), witness.position}.notes());
    };
    return {input, emit, [this] { return graphs_.front(); },
            [this](std::string_view name) { return is_vertex(name); },
            [this](std::uint64_t number) { skip_to(number); }};
  }

  void take(const detail::Witness& witness, const Kind& kind, const detail::Note& note) {
    // nauty-planarg leaves out the graphs that are not planar, so the next may be the one.
    for (; graphs_.front() != nullptr; next()) {
      const NamedGraph& named = *graphs_.front();
      const auto [is_verified, reason] = detail::judge(kind.judged_as, named, witness, note);
      if (is_verified) {
        report(number_, 0, true, reason,
               fmt::format("VERIFIED {} graph={} {}", kind_, number_, reason));
        return next();
      }
      if (!witness.may_skip_graphs || !is_of_other_graph(witness, named.graph)) {
        reject(reason);
        return next();
      }
      reject(fmt::format("it has no witness, because witness {} is for another graph: {}",
                         witnesses_, reason));
    }
    reject_witness("there is no graph left for it");
  }

  void take_solution(const detail::Witness& solution, detail::Problem problem,
                     const detail::Note& note) try {
    const auto& [graph, names] = *graphs_.front();
    const Assessment found =
        assess(problem, graph, names, graphs_.weights(), renamed(solution, names, note));
    if (found.flaw.empty()) {
      const std::string values = values_in_words(found);
      const std::string line = fmt::format("VERIFIED {} graph={} {}", kind_, number_, values);
      const Judgement judgement{true, values};
      report_({.graph = number_, .judgement = judgement, .line = line, .assessment = found});
    } else {
      reject(detail::printable(found.flaw));
    }
    next();
  } catch (const std::overflow_error& error) {
    fail("graph {}: {}", number_, error.what());
  }

  void take_certificates(detail::Input& input) {
    InputBuffer buffer(input);
    std::istream stream(&buffer);
    const detail::Source& source = *input.source();
    const auto next_graph = [this] { return graphs_.front(); };
    const auto take_result = [this](const detail::CertificateJudgement& judged) {
      const bool has_graph = graphs_.front() != nullptr;
      std::optional<Verdict> proved;
      if (const auto& it = judged.result.proved)
        proved = Verdict{it->halin, it->d3_reducible, it->wheel, it->dual_3_tree};
      report(has_graph ? number_ : 0, has_graph ? 0 : witnesses_ + 1, proved.has_value(),
             judged.reason, judged.result.line, proved);
      ++witnesses_;
      if (has_graph) next();
    };
    try {
      detail::judge_certificates(stream, source.options.name, source.options.max_vertices,
                                 next_graph, take_result);
    } catch (const checker::Unreadable& error) {
      throw detail::Diagnosed<ReadError>(detail::diagnostic_of(error));
    }
  }

  void finish() {
    while (graphs_.front() != nullptr) pass_over();
  }

 private:
  bool is_vertex(std::string_view name) {
    if (graphs_.front() == nullptr) return false;
    if (!index_) index_.emplace(graphs_.front()->names);
    return index_->find(name).has_value();
  }

  void skip_to(std::uint64_t number) {
    while (graphs_.front() != nullptr && number > number_) pass_over();
  }

  // Rejects the witness if it has none.
  bool find_graph_of(const detail::Witness& witness) {
    ++witnesses_;
    skip_to(witness.graph_number.value_or(0));
    if (witness.graph_number.value_or(number_) < number_) {
      reject_witness("its graph already has a witness");
      return false;
    }
    if (graphs_.front() == nullptr) reject_witness("there is no graph left for it");
    return graphs_.front() != nullptr;
  }

  void report(std::uint64_t graph, std::uint64_t witness, bool is_verified, std::string_view reason,
              const std::string& line, std::optional<Verdict> proved = {}) {
    const Judgement judgement{is_verified, std::string(reason)};
    report_({graph, witness, judgement, line, proved});
  }
  void next() {
    index_.reset();
    graphs_.pop();
    ++number_;
  }
  void reject(std::string_view why) {
    report(number_, 0, false, why, fmt::format("REJECTED graph {}: {}: {}", number_, kind_, why));
  }
  void reject_witness(std::string_view why) {
    report(0, witnesses_, false, why,
           fmt::format("REJECTED witness {}: {}: {}", witnesses_, kind_, why));
  }
  void pass_over() {
    reject("it has no witness");
    next();
  }

  GraphQueue graphs_;
  std::string_view kind_;
  const Report& report_;
  std::optional<detail::NameIndex> index_;  // Of the next graph.
  std::uint64_t number_ = 1;
  std::uint64_t witnesses_ = 0;
};

}  // namespace

std::vector<std::string> verifiable_kinds() {
  std::vector<std::string> names;
  names.reserve(kinds.size() + 1);
  for (const Kind& kind : kinds) names.emplace_back(kind.name);
  names.emplace_back("certificate");
  return names;
}

void verify(const std::string& kind, detail::Input& graph_input, detail::Input& witness_input,
            const Report& report) {
  Pairing pairing(graph_input, kind, report);
  if (const auto* const found = std::ranges::find(kinds, kind, &Kind::name); found != kinds.end()) {
    found->read(pairing.reader(witness_input, [&](const auto& witness, const auto& note) {
      pairing.take(witness, *found, note);
    }));
  } else {
    pairing.take_certificates(witness_input);
  }
  pairing.finish();
}

void verify_solutions(detail::Problem problem, const std::string& kind, detail::Input& graph_input,
                      detail::Input& solution_input, const Report& report) {
  const bool is_for_pace = format_sure_of(sample_of(graph_input)) == detail::format_named("dimacs");
  Pairing pairing(graph_input, kind, report);
  const detail::WitnessReader reader =
      pairing.reader(solution_input, [&](const auto& solution, const auto& note) {
        pairing.take_solution(solution, problem, note);
      });
  if (problem == detail::Problem::tour) {
    read_tour_solutions(reader);
  } else if (problem == detail::Problem::colouring) {
    read_colourings(reader);
  } else {
    read_vertex_sets(reader, kind, is_for_pace);
  }
  pairing.finish();
}

std::vector<detail::Witness> witnesses_in(std::string_view text, detail::WitnessKind kind,
                                          const NamedGraph& named) {
  const detail::NameIndex index(named.names);
  detail::Input input({.name = "the answer"}, detail::view_bytes(text));
  std::vector<detail::Witness> witnesses;
  std::ranges::find(kinds, kind, &Kind::judged_as)
      ->read({input, [&](detail::Witness witness) { witnesses.push_back(std::move(witness)); },
              [&named] { return &named; },
              [&](std::string_view name) { return index.find(name).has_value(); }});
  return witnesses;
}

}  // namespace halin::cli
