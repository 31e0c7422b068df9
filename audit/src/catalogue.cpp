#include "catalogue.hpp"

#include <algorithm>
#include <bit>
#include <set>
#include <string_view>
#include <utility>

#include <halin/recognize.hpp>

#include "surgery.hpp"

namespace halin::detail {
namespace {

using Rows = std::vector<unsigned>;  // Bit w of row v is the edge vw.

// Colours are refined by adjacency and by common neighbours. That tells these small graphs apart,
// as a test confirms against nauty.
std::vector<std::uint64_t> fingerprint(const Rows& rows) {
  std::vector<std::uint64_t> colour(rows.size(), 1);
  for (int round = 0; round < 3; ++round) {
    std::vector<std::uint64_t> next(rows.size());
    for (std::size_t v = 0; v < rows.size(); ++v) {
      for (std::size_t w = 0; w < rows.size(); ++w) {
        const unsigned tie = (v == w ? 2 : rows[v] >> w & 1U) +
                             3 * static_cast<unsigned>(std::popcount(rows[v] & rows[w]));
        const std::uint64_t mixed = (colour[w] * 31 + tie) * 0x9E37'79B9'7F4A'7C15;
        next[v] += (mixed ^ mixed >> 29U) * mixed;
      }
    }
    colour = std::move(next);
  }
  std::ranges::sort(colour);
  return colour;
}

Graph graph_of_rows(const Rows& rows) {
  Edges edges;
  for (Vertex v = 0; v < rows.size(); ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if ((rows[v] >> u & 1U) != 0) edges.push_back({u, v});
    }
  }
  return {rows.size(), std::move(edges)};
}

bool passes_the_counts(const Rows& rows) {
  const auto has_degree_3 = [](unsigned row) { return std::popcount(row) >= 3; };
  return std::ranges::all_of(rows, has_degree_3) &&
         may_be_d3_reducible(rows.size(), graph_of_rows(rows).edge_count());
}

// A cycle of `repeats` times as many vertices as there are jumps, and a chord from each: LCF
// notation.
Graph cycle_with_chords(std::initializer_list<int> jumps, int repeats) {
  const int n = repeats * static_cast<int>(jumps.size());
  Edges edges;
  for (int v = 0; v < n; ++v) {
    for (const int jump : {1, jumps.begin()[static_cast<std::size_t>(v) % jumps.size()]}) {
      edges.push_back({static_cast<Vertex>(v), static_cast<Vertex>((v + n + jump) % n)});
    }
  }
  return graph_with(edges);
}

// With `is_doubled`, each outer vertex has two spokes: the antiprisms.
Graph generalised_petersen(Vertex k, Vertex step, bool is_doubled = false) {
  Edges edges;
  for (Vertex v = 0; v < k; ++v) {
    edges.insert(edges.end(), {{v, (v + 1) % k}, {v, k + v}, {k + v, k + (v + step) % k}});
    if (is_doubled) edges.push_back({v, k + (v + 1) % k});
  }
  return graph_with(edges);
}

// graph6 on up to 62 vertices.
Graph decoded(std::string_view code) {
  const auto n = static_cast<Vertex>(code[0] - 63);
  Edges edges;
  for (Vertex v = 1, bit = 6; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u, ++bit) {
      if (((code[bit / 6] - 63) & (32 >> bit % 6)) != 0) edges.push_back({u, v});
    }
  }
  return {n, std::move(edges)};
}

Graph icosahedron() {
  Edges edges = edges_of(generalised_petersen(5, 1, true));
  for (Vertex v = 0; v < 10; ++v) edges.push_back({v, 10 + v / 5});
  return graph_with(edges);
}

Graph herschel() {
  Edges edges{{8, 0}, {8, 2}, {8, 4}, {9, 0}, {9, 6}, {9, 4}, {10, 1}, {10, 3}, {10, 5}, {10, 7}};
  add_cycle(edges, std::array<Vertex, 8>{0, 1, 2, 3, 4, 5, 6, 7});
  return graph_with(edges);
}

Graph groetzsch() {
  Edges edges;
  for (Vertex v = 0; v < 5; ++v)
    edges.insert(edges.end(),
                 {{v, (v + 1) % 5}, {5 + v, (v + 1) % 5}, {5 + v, (v + 4) % 5}, {5 + v, 10}});
  return graph_with(edges);
}

}  // namespace

Graph complete_bipartite(Vertex a, Vertex b) {
  Edges edges;
  for (Vertex i = 0; i < a * b; ++i) edges.push_back({i / b, a + i % b});
  return graph_with(edges);
}

Graph complete_graph(Vertex n) {
  Edges edges;
  for (Vertex i = 0; i < n * n; ++i) edges.push_back({i / n, i % n});
  return graph_with(edges);
}

std::vector<Graph> misleading_graphs() {
  std::vector<Graph> graphs;
  for (const std::string_view code :
       {"E|lW", "EV~w",                 // They broke searches for Kuratowski subgraphs.
        "J??s[`HS@O_", "I~~}vPlr_",     // Exact solvers gave too large a width.
        "GZ~@|_", "GXdy}g", "Hs]}nd]",  // So do the heuristics of least degree and least fill-in.
        "HXv|^nW", "Ipy|}lmzw", "JYwBWIsM~W?"})
    graphs.push_back(decoded(code));
  return graphs;
}

std::vector<Graph> small_graphs(std::size_t largest) {
  std::vector<Graph> graphs;
  std::vector<Rows> level{{}};
  for (std::size_t n = 1; n <= std::min<std::size_t>(largest, 8); ++n) {
    std::set<std::vector<std::uint64_t>> seen;
    for (const Rows& parent : std::exchange(level, {})) {
      for (unsigned neighbours = 0; neighbours < 1U << (n - 1); ++neighbours) {
        Rows rows = parent;
        for (std::size_t v = 0; v + 1 < n; ++v) rows[v] |= (neighbours >> v & 1U) << (n - 1);
        rows.push_back(neighbours);
        if ((n == 8 && !passes_the_counts(rows)) || !seen.insert(fingerprint(rows)).second)
          continue;
        graphs.push_back(graph_of_rows(rows));
        level.push_back(std::move(rows));
      }
    }
  }
  return graphs;
}

std::vector<Graph> named_graphs() {
  std::vector<Graph> graphs{
      cycle_with_chords({-5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2}, 1),  // Frucht
      cycle_with_chords({2, 6, -2}, 4),             // The truncated tetrahedron
      cycle_with_chords({2, 9, -2, 2, -9, -2}, 4),  // The truncated cube
      cycle_with_chords({3, -7, 7, -3}, 6),         // The truncated octahedron
      cycle_with_chords({5, -5}, 6),                // Franklin
      cycle_with_chords({5, -5}, 7),                // Heawood
      cycle_with_chords({5, 7, -7, 7, -7, -5}, 3),  // Pappus
      cycle_with_chords({12, 7, -7}, 8),            // McGee
      icosahedron(),
      herschel(),
      groetzsch()};
  for (Vertex k = 4; k <= 10; ++k) {
    // The cube and the prisms; Petersen, Dürer, Möbius-Kantor, the dodecahedron and Desargues.
    for (Vertex step = 1; 2 * step < k; ++step) graphs.push_back(generalised_petersen(k, step));
    graphs.push_back(generalised_petersen(k, 1, true));
    graphs.push_back(
        cycle_with_chords({static_cast<int>(k)}, 2 * static_cast<int>(k)));  // Möbius ladders
    for (Vertex a = 1; a <= 4; ++a) graphs.push_back(complete_bipartite(a, k + 1));
    graphs.push_back(complete_graph(2 * k));
  }
  return graphs;
}

}  // namespace halin::detail
