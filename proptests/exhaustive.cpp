// `exhaustive FIRST LAST` takes every graph on FIRST to LAST vertices from nauty-geng through the
// two programs, the library and the oracles. All must agree, and give the known totals.
#include <cstdio>
#include <iostream>
#include <stdexcept>

#include "explanations.hpp"
#include "small_graphs.hpp"

namespace halin::proptests {
namespace {

// By number of vertices: all graphs (OEIS A000088), and those of each class. The Halin graphs are
// OEIS A346779. The other columns were computed apart from halin, by reducing plantri's polyhedra.
using Totals = std::array<std::size_t, 5>;
constexpr std::array<Totals, 11> known{{{1, 0, 0, 0, 0},
                                        {1, 0, 0, 0, 0},
                                        {2, 0, 0, 0, 0},
                                        {4, 0, 0, 0, 0},
                                        {11, 1, 1, 1, 1},
                                        {34, 1, 1, 1, 0},
                                        {156, 2, 2, 1, 1},
                                        {1044, 2, 2, 1, 0},
                                        {12346, 4, 5, 1, 1},
                                        {274668, 6, 8, 1, 0},
                                        {12005168, 13, 22, 1, 3}}};

void need(bool condition, const std::string& complaint) {
  if (!condition) throw std::runtime_error(complaint);
}

class Lines {
 public:
  explicit Lines(const std::string& command)
      : command_(command), pipe_(popen(("bash -o pipefail -c '" + command + "'").c_str(), "r")) {
    need(pipe_ != nullptr, "cannot run " + command);
  }
  // Empty at the end.
  std::string next() {
    std::array<char, 256> line{};
    if (std::fgets(line.data(), line.size(), pipe_) != nullptr) return line.data();
    need(pclose(pipe_) == 0, "this failed: " + command_);
    return "";
  }

 private:
  std::string command_;
  std::FILE* pipe_;
};

TestGraph decode(const std::string& line, std::size_t n) {
  TestGraph graph{n, {}};
  for (std::size_t v = 1, bit = 6; v < n; ++v) {
    for (std::size_t u = 0; u < v; ++u, ++bit) {
      if (((line.at(bit / 6) - 63) & (32 >> bit % 6)) != 0) graph.edges.emplace_back(u, v);
    }
  }
  return graph;
}

oracle::Answers agreed_answers(const TestGraph& graph, const std::string& verified) {
  const auto agree = [&](bool condition, const char* who) {
    if (!condition) throw std::runtime_error(std::string(who) + " disagrees on " + graph6(graph));
  };
  const oracle::Answers truth = oracle::answers(graph);
  const auto says = [&](const char* text) { return verified.find(text) != std::string::npos; };
  agree(verified.starts_with("VERIFIED") && says("graph=bound") &&
            truth == oracle::Answers{says(" halin=yes"), says("d3-reducible=yes"),
                                     says("wheel=yes"), says("dual-3-tree=yes")},
        "halin-check");
  const Reduction reduction = reduce(to_core(graph));
  agree(as_answers(classify(reduction)) == truth, "classify");
  agree(by_recognisers(to_core(graph)) == truth, "a recogniser");
  agree(leaf_sets(reduction) == oracle::leaf_sets_by_brute_force(oracle::Sets(graph)),
        "trying all cycles");
  agree(oracle::is_d3_reducible_in_some_order(oracle::Sets(graph)) == truth[1],
        "trying all orders");
  agree(oracle::is_halin_by_fomin_thilikos(graph) == truth[0], "Fomin-Thilikos");
  agree(is_explained_rightly(graph), "explain");
  agree(paths_agree_on(graph), "the path for small graphs");
  return truth;
}

void sweep(std::size_t n) {
  const std::string geng = "nauty-geng -q " + std::to_string(n);
  Lines graphs(geng);
  Lines verified(geng + " | halin certify | halin-check --graph <(" + geng + ")");
  Totals totals{};
  for (std::string line = graphs.next(); !line.empty(); line = graphs.next()) {
    const oracle::Answers answers = agreed_answers(decode(line, n), verified.next());
    ++totals[0];
    for (std::size_t i = 0; i < answers.size(); ++i) totals[i + 1] += answers[i] ? 1U : 0U;
  }
  need(verified.next().empty(), "there are more certificates than graphs");
  std::cout << n << " vertices: " << totals[0] << " graphs, " << totals[1] << " Halin, "
            << totals[2] << " D3-reducible, " << totals[3] << " wheel, " << totals[4]
            << " dual of a 3-tree\n";
  need(totals == known.at(n), "those are not the known totals");
}

}  // namespace
}  // namespace halin::proptests

int main(int argc, char** argv) try {
  if (argc != 3 || std::stoul(argv[2]) > 10)
    throw std::runtime_error("give FIRST and LAST, from 1 to 10");
  for (std::size_t n = std::stoul(argv[1]); n <= std::stoul(argv[2]); ++n)
    halin::proptests::sweep(n);
} catch (const std::exception& error) {
  std::cerr << "exhaustive: " << error.what() << '\n';
  return 1;
}
