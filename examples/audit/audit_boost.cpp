// For `halin audit planarity`: Boost's Boyer-Myrvold test. With the argument --kuratowski, it gives
// its subgraph for a graph that is not planar. Without it, it only says no.
#include <iostream>
#include <string>
#include <vector>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>

namespace {

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                    boost::no_property, boost::property<boost::edge_index_t, int>>;
using Edges = std::vector<Graph::edge_descriptor>;

Graph from_graph6(const std::string& line) {
  const auto digit = [&line](std::size_t i) { return static_cast<std::size_t>(line[i] - 63); };
  const bool is_long = line[0] == '~';
  Graph graph(is_long ? digit(1) << 12U | digit(2) << 6U | digit(3) : digit(0));
  std::size_t bit = is_long ? 24 : 6;
  int index = 0;
  for (std::size_t v = 1; v < num_vertices(graph); ++v) {
    for (std::size_t u = 0; u < v; ++u, ++bit) {
      if ((digit(bit / 6) & 32U >> bit % 6) != 0) add_edge(u, v, index++, graph);
    }
  }
  return graph;
}

}  // namespace

int main(int argc, char** /*argv*/) {
  namespace with = boost::boyer_myrvold_params;
  for (std::string line; std::getline(std::cin, line); std::cout << '\n' << std::flush) {
    const Graph graph = from_graph6(line);
    std::vector<Edges> rotations(num_vertices(graph));
    Edges subgraph;
    if (boost::boyer_myrvold_planarity_test(with::graph = graph, with::embedding = rotations.data(),
                                            with::kuratowski_subgraph = back_inserter(subgraph))) {
      std::cout << "True {";
      for (std::size_t v = 0; v < rotations.size(); ++v) {
        std::cout << v << ": [";
        for (const auto edge : rotations[v])
          std::cout << source(edge, graph) + target(edge, graph) - v << ", ";
        std::cout << "], ";
      }
      std::cout << '}';
    } else if (argc > 1) {
      std::cout << "False [";
      for (const auto edge : subgraph) std::cout << edge << ", ";
      std::cout << ']';
    } else {
      std::cout << "False";
    }
  }
}
