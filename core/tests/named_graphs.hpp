// Graphs whose answers are in the paper, or in any textbook.
#pragma once

#include <halin/halin.hpp>

namespace halin::named {

inline void add_cycle(std::vector<Edge>& edges, Vertex first, Vertex length, Vertex stride = 1) {
  for (Vertex i = 0; i < length; ++i) edges.push_back({first + i, first + (i + stride) % length});
}

inline Graph wheel(Vertex n) {
  std::vector<Edge> edges;
  add_cycle(edges, 1, n - 1);
  for (Vertex v = 1; v < n; ++v) edges.push_back({0, v});
  return {n, edges};
}

inline Graph generalised_petersen(Vertex length, Vertex stride) {
  std::vector<Edge> edges;
  add_cycle(edges, 0, length);
  add_cycle(edges, length, length, stride);
  for (Vertex v = 0; v < length; ++v) edges.push_back({v, v + length});
  return {std::size_t{2} * length, edges};
}

inline Graph k4() { return wheel(4); }
inline Graph prism() { return generalised_petersen(3, 1); }
inline Graph cube() { return generalised_petersen(4, 1); }
inline Graph petersen() { return generalised_petersen(5, 2); }

inline Graph frucht() {
  std::vector<Edge> edges{{0, 7},  {1, 7},  {2, 8},  {3, 9}, {4, 9},  {5, 10},
                          {6, 10}, {7, 11}, {8, 11}, {8, 9}, {10, 11}};
  add_cycle(edges, 0, 7);
  return {12, edges};
}

inline Graph truncated_tetrahedron() {
  std::vector<Edge> edges{{0, 3}, {1, 6}, {2, 9}, {4, 7}, {5, 10}, {8, 11}};
  for (const Vertex first : {0U, 3U, 6U, 9U}) add_cycle(edges, first, 3);
  return {12, edges};
}

// The prism, with D3b undone in both triangles. No face is long enough to be a leaf cycle.
inline Graph smallest_d3_reducible_but_not_halin() {
  return {8,
          {{0, 1},
           {0, 2},
           {0, 6},
           {1, 6},
           {6, 2},
           {4, 3},
           {4, 5},
           {4, 7},
           {3, 7},
           {7, 5},
           {0, 3},
           {1, 4},
           {2, 5}}};
}

// graph6 EEzo. The paper's work list stops on it while D3b still applies.
inline Graph work_list_trap() {
  return {6, {{0, 3}, {1, 3}, {0, 4}, {1, 4}, {2, 4}, {0, 5}, {1, 5}, {2, 5}, {3, 5}}};
}

}  // namespace halin::named
