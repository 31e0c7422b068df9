// From an array of edges to an answer. Each side builds, and frees, its own structures.
// `library-bench FAMILY N` instead prints a graph's edges, for the benchmarks of whole processes.
#include <iostream>
#include <string>

#include <benchmark/benchmark.h>

#include <halin/halin.hpp>

#include "bench.hpp"

namespace halin::bench {
namespace {

using Edges = std::vector<Edge>;

struct Side {
  const char* name;
  Vertex largest;
  bool (*is_right)(Vertex n, const Edges& edges, bool is_halin);
};

constexpr std::array<Side, 3> sides{{
    {"halin", 10'000'000,
     [](Vertex n, const Edges& edges, bool is_halin) {
       return classify(reduce(Graph(n, edges))).halin == is_halin;
     }},
    {"libplanarity", 10'000'000,
     [](Vertex n, const Edges& edges, bool /*is_halin*/) {
       return embed_by_libplanarity(static_cast<int>(n), static_cast<int>(edges.size()),
                                    &edges[0].u) == 1;
     }},
    {"boost", 1'000'000,
     [](Vertex n, const Edges& edges, bool is_halin) {
       return is_halin_by_boost(n, edges) == is_halin;
     }},
}};

void time_side(benchmark::State& state, const Side& side, std::string_view family, Vertex n) {
  static std::pair<std::string_view, Vertex> made;
  static Edges edges;
  if (std::exchange(made, {family, n}) != std::pair(family, n)) edges = edges_of(family, n);
  while (state.KeepRunning()) {
    if (!side.is_right(n, edges, family != "d3-reducible" && family != "near-miss"))
      state.SkipWithError("a wrong answer");
  }
}

}  // namespace
}  // namespace halin::bench

int main(int argc, char** argv) try {
  using namespace halin::bench;
  benchmark::Initialize(&argc, argv);
  if (argc == 3) {
    std::ios::sync_with_stdio(false);
    for (const auto [u, v] : edges_of(argv[1], static_cast<halin::Vertex>(std::stoul(argv[2]))))
      std::cout << u << ' ' << v << '\n';
    return 0;
  }
  for (const std::string_view family : families) {
    for (halin::Vertex n = 1000; n <= sides[0].largest; n *= 10) {
      for (const Side& side : sides) {
        const std::string name = std::string(family) + '/' + std::to_string(n) + '/' + side.name;
        if (n <= side.largest)
          benchmark::RegisterBenchmark(name.c_str(), time_side, side, family, n);
      }
    }
  }
  benchmark::RunSpecifiedBenchmarks();
} catch (const std::exception& error) {
  std::cerr << "library-bench: " << error.what() << '\n';
  return 1;
}
