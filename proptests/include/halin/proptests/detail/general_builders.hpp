// The same as builders.hpp, for graphs that have nothing to do with Halin graphs. Not a public
// interface.
#pragma once

#include <map>

#include <halin/proptests/detail/builders.hpp>

namespace halin::proptests::detail {

inline auto some_member(const auto& collection, std::uint32_t& choice) {
  const auto place = static_cast<std::ptrdiff_t>(decide(choice, collection.size()));
  return *std::next(collection.begin(), place);
}

// Each choice puts a vertex in a face and joins it to some of the corners, which splits the face.
inline Neighbours planar_graph(std::uint32_t variant, const Choices& choices) {
  Neighbours graph;
  std::vector<Vertices> faces{{0, 1, 2}, {0, 1, 2}};
  join_in_cycle(graph, faces[0]);
  for (std::uint32_t choice : choices) {
    std::swap(faces[decide(choice, faces.size())], faces.back());
    const std::size_t v = graph.size();
    Vertices face = std::move(faces.back());
    faces.pop_back();
    face.push_back(face[0]);
    Vertices piece{v, face[0]};
    for (std::size_t i = 1; i < face.size(); ++i) {
      piece.push_back(face[i]);
      if (i > 1 && i + 1 < face.size() && decide(choice, 3) == 0) continue;
      join(graph, v, face[i]);
      faces.push_back(std::exchange(piece, {v, face[i]}));
    }
  }
  for (std::size_t dropped = decide(variant, 4); dropped > 0; --dropped) {
    const std::size_t u = decide(variant, graph.size());
    if (!graph[u].empty()) part(graph, u, *graph[u].rbegin());
  }
  return graph;
}

// From a triangle, each choice puts a vertex in a face, and then flips an edge if it can.
inline Neighbours triangulation(std::uint32_t /*variant*/, const Choices& choices) {
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> third;  // Of the face left of a dart.
  const auto add_face = [&third](std::size_t u, std::size_t v, std::size_t w) {
    third[{u, v}] = w;
    third[{v, w}] = u;
    third[{w, u}] = v;
  };
  add_face(0, 1, 2);
  add_face(2, 1, 0);
  std::size_t count = 3;
  for (std::uint32_t choice : choices) {
    const auto [dart, w] = some_member(third, choice);
    const std::size_t added = count++;
    for (const auto& [u, v] : {dart, std::pair(dart.second, w), std::pair(w, dart.first)})
      add_face(u, v, added);

    const auto [edge, left] = some_member(third, choice);
    const auto [u, v] = edge;
    const std::size_t right = third[{v, u}];
    if (third.contains({left, right})) continue;
    third.erase({u, v});
    third.erase({v, u});
    add_face(left, u, right);
    add_face(right, v, left);
  }
  Neighbours graph;
  for (const auto& [dart, w] : third) join(graph, dart.first, dart.second);
  return graph;
}

// From one vertex up, with anything from all edges of a triangulation to very few.
inline Neighbours thinned_triangulation(std::uint32_t variant, const Choices& choices) {
  const std::size_t n = choices.size() + 1, dropped_of_8 = decide(variant, 8);
  const Neighbours whole =
      triangulation(0, n > 3 ? Choices(choices.begin() + 2, choices.end()) : Choices());
  std::minstd_rand random(variant);
  Neighbours graph(n);
  for (std::size_t v = 0; v < n; ++v) {
    for (const std::size_t u : whole[v]) {
      if (u < v && random() % 8 >= dropped_of_8) join(graph, u, v);
    }
  }
  return graph;
}

// From K5 or K3,3, each choice adds a vertex: on an edge, beside one, or joined to up to two
// others.
inline Neighbours non_planar_graph(std::uint32_t variant, const Choices& choices) {
  const bool is_k5 = variant % 2 == 0;
  Neighbours graph(is_k5 ? 5 : 6);
  for (std::size_t v = 0; v < graph.size(); ++v) {
    for (std::size_t u = 0; u < v; ++u) {
      if (is_k5 || u / 3 != v / 3) join(graph, u, v);
    }
  }
  for (std::uint32_t choice : choices) {
    const std::size_t added = graph.size(), kind = decide(choice, 8), u = decide(choice, added);
    graph.emplace_back();
    if (kind == 7) continue;
    if (kind == 6) join(graph, added, decide(choice, added));
    if (kind < 5 && !graph[u].empty()) {
      const std::size_t v = some_member(graph[u], choice);
      if (kind < 4) part(graph, u, v);
      join(graph, added, v);
    }
    join(graph, added, u);
  }
  return graph;
}

// Each choice adds a vertex, which is joined to each earlier one with the same probability.
inline Neighbours graph_of_any_density(std::uint32_t variant, const Choices& choices) {
  const std::size_t joined_of_16 = 1 + variant % 15;
  Neighbours graph(choices.size());
  for (std::size_t v = 0; v < graph.size(); ++v) {
    std::mt19937 random(choices[v]);
    for (std::size_t u = 0; u < v; ++u) {
      if (random() % 16 < joined_of_16) join(graph, u, v);
    }
  }
  return graph;
}

// On up to 12 vertices, and each choice adds an edge.
inline Neighbours arbitrary_graph(std::uint32_t variant, const Choices& choices) {
  Neighbours graph(variant % 13);
  for (std::uint32_t choice : graph.empty() ? Choices{} : choices) {
    const std::size_t u = decide(choice, graph.size());
    join(graph, u, decide(choice, graph.size()));
  }
  return graph;
}

}  // namespace halin::proptests::detail
