#include "verify/verification.hpp"

#include <algorithm>
#include <array>
#include <istream>

#include "checker/json.hpp"
#include "verify/graph_queue.hpp"
#include "witnesses/judges.hpp"
#include "witnesses/numbering.hpp"

namespace halin::cli {
namespace {

using Report = std::function<void(const std::string&)>;

struct Kind {
  std::string_view name;
  void (*read)(const WitnessReader&);
  std::string (*judge)(const checker::Graph&, const Witness&);
};

constexpr std::array<Kind, 5> kinds{{
    {"decomposition", read_vertices_or_edges, judge_decomposition},
    {"hamiltonian-cycle", read_vertices_or_edges, judge_hamiltonian_cycle},
    {"embedding", read_rotations, judge_embedding},
    {"tree-decomposition", read_bags, judge_tree_decomposition},
    {"kuratowski", read_vertices_or_edges, judge_kuratowski},
}};

checker::Graph for_checker(const NamedGraph& named) {
  checker::Graph graph;
  graph.vertex_count = static_cast<Vertex>(named.graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count && !are_plain(named.names); ++v) {
    graph.labels.push_back(named.names[v]);
  }
  graph.tail.reserve(2 * named.graph.edge_count());
  for (const auto [u, v] : named.graph.edges()) graph.tail.insert(graph.tail.end(), {u, v});
  graph.list_darts();
  return graph;
}

// Whether a witness that lists each edge from both ends lists those of another graph.
bool is_of_other_graph(const Witness& witness, const Graph& graph) {
  const Listing listing{witness.names, witness.edges.value()};
  if (one_way_arc(listing)) return false;
  if (witness.names.size() != graph.vertex_count()) return true;
  std::vector<Edge> both = listing.arcs;
  std::erase_if(both, [](Edge arc) { return arc.u == arc.v; });
  const std::size_t listed = Graph(graph.vertex_count(), both).edge_count();
  both.insert(both.end(), graph.edges().begin(), graph.edges().end());
  return listed != graph.edge_count() || Graph(graph.vertex_count(), both).edge_count() != listed;
}

class Pairing {
 public:
  Pairing(GraphQueue& graphs, std::string_view kind, const Report& report)
      : graphs_(graphs), kind_(kind), report_(report) {}

  void take(const Witness& witness, const Kind& kind) {
    ++witnesses_;
    while (graphs_.front() != nullptr && witness.graph_number.value_or(0) > number_) pass_over();
    if (witness.graph_number.value_or(number_) < number_)
      return reject_witness("its graph has had one");
    // nauty-planarg leaves out the graphs that are not planar, so the next may be the one.
    for (; graphs_.front() != nullptr; next()) {
      const NamedGraph& named = *graphs_.front();
      try {
        checker::require(witness.flaw.empty(), witness.flaw);
        const std::string proved =
            kind.judge(for_checker(named), in_graph_vertices(witness, named.names));
        report_(fmt::format("VERIFIED {} graph={} {}", kind_, number_, proved));
        return next();
      } catch (const checker::Rejection& rejection) {
        const bool is_other = witness.may_skip_graphs && is_of_other_graph(witness, named.graph);
        reject(is_other ? checker::message("it has no witness, as number ", witnesses_,
                                           " is of another graph: ", rejection.what())
                        : rejection.what());
        if (!is_other) return next();
      }
    }
    reject_witness("there is no graph left for it");
  }

  void take_certificate(checker::Certificate certificate) {
    const checker::Bind bind = [this](const checker::Graph& certified) {
      checker::require(graphs_.front() != nullptr, "the file has no graph left for it");
      checker::require_same_graph(certified, for_checker(*graphs_.front()));
    };
    const bool has_graph = graphs_.front() != nullptr;
    report_(checker::judge(std::move(certificate), ++witnesses_, bind).line);
    if (has_graph) next();
  }

  void finish() {
    while (graphs_.front() != nullptr) pass_over();
  }

 private:
  void next() {
    graphs_.pop();
    ++number_;
  }
  void reject(std::string_view why) {
    report_(checker::message("REJECTED graph ", number_, ": ", kind_, ": ", why));
  }
  void reject_witness(std::string_view why) {
    report_(checker::message("REJECTED witness ", witnesses_, ": ", kind_, ": ", why));
  }
  void pass_over() {
    reject("it has no witness");
    next();
  }

  GraphQueue& graphs_;
  std::string_view kind_;
  const Report& report_;
  std::uint64_t number_ = 1;
  std::uint64_t witnesses_ = 0;
};

class InputBuffer : public std::streambuf {
 public:
  explicit InputBuffer(Input& input) : input_(input) {}

 private:
  int_type underflow() override {
    block_ = input_.take(input_.peek(1).size());
    setg(block_.data(), block_.data(), block_.data() + block_.size());
    return block_.empty() ? traits_type::eof() : traits_type::to_int_type(block_[0]);
  }

  Input& input_;
  std::string block_;
};

void read_certificates(Input& input, Pairing& pairing) {
  InputBuffer buffer(input);
  std::istream stream(&buffer);
  checker::Json json(stream);
  checker::Options options;
  options.max_vertices = input.source()->options.max_vertices;
  try {
    do {
      pairing.take_certificate(checker::parse(json, options));
    } while (json.next() != checker::Json::end);
  } catch (const checker::Unreadable& error) {
    throw ReadError(
        fmt::format("{}:{}:{}: {}", input.source()->name, json.line, json.column, error.what()));
  }
}

}  // namespace

std::vector<std::string> verifiable_kinds() {
  std::vector<std::string> names;
  names.reserve(kinds.size() + 1);
  for (const Kind& kind : kinds) names.emplace_back(kind.name);
  names.emplace_back("certificate");
  return names;
}

void verify(const std::string& kind, Input& graph_input, Input& witness_input,
            const Report& report) {
  GraphQueue graphs(graph_input);
  if (graphs.front() == nullptr) Place{graph_input.source().get()}.fail("there is no graph in it");
  Pairing pairing(graphs, kind, report);
  if (const auto* const found = std::ranges::find(kinds, kind, &Kind::name); found != kinds.end()) {
    const auto is_vertex = [&graphs](std::string_view name) {
      return graphs.front() != nullptr && NameIndex(graphs.front()->names).find(name).has_value();
    };
    found->read(
        {witness_input, [&](const Witness& witness) { pairing.take(witness, *found); }, is_vertex});
  } else {
    read_certificates(witness_input, pairing);
  }
  pairing.finish();
}

}  // namespace halin::cli
