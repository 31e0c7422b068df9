// Tests a recogniser of your own with halin's generators. This one has a fault, for them to find.
#include <algorithm>
#include <vector>

#include <halin/proptests.hpp>

using halin::proptests::TestGraph;

// Wrong: it asks only for a vertex that is joined to all others.
bool is_wheel(const TestGraph& graph) {
  std::vector<std::size_t> degree(graph.vertex_count);
  for (const auto& [u, v] : graph.edges) {
    ++degree[u];
    ++degree[v];
  }
  return graph.vertex_count >= 4 && std::ranges::count(degree, graph.vertex_count - 1) > 0;
}

int main() {
  const bool takes_all =
      rc::check("every wheel is taken", [] { RC_ASSERT(is_wheel(*halin::proptests::wheels())); });
  const bool takes_no_other =
      rc::check("what is taken has 2n - 2 edges", [](const TestGraph& graph) {
        if (is_wheel(graph)) RC_ASSERT(graph.edges.size() == 2 * graph.vertex_count - 2);
      });
  return takes_all && takes_no_other ? 0 : 1;
}
