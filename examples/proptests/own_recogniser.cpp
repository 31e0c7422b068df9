// Tests a recogniser of your own with halin's generators. This one is for wheels, and has a fault.
#include <algorithm>
#include <vector>

#include <halin/proptests.hpp>

using halin::proptests::TestGraph;

// Wrong: it never looks at whether the rim is one cycle.
bool looks_like_a_wheel(const TestGraph& graph) {
  std::vector<std::size_t> degree(graph.vertex_count);
  for (const auto& [u, v] : graph.edges) ++degree[u], ++degree[v];
  return std::ranges::count(degree, graph.vertex_count - 1) > 0;
}

int main() {
  const bool passes =
      rc::check("wheels pass", [] { RC_ASSERT(looks_like_a_wheel(*halin::proptests::wheels())); });
  const bool is_exact = rc::check("whatever passes has 2n - 2 edges", [](const TestGraph& graph) {
    RC_ASSERT(!looks_like_a_wheel(graph) || graph.edges.size() + 2 == 2 * graph.vertex_count);
  });
  return passes && is_exact ? 0 : 1;
}
