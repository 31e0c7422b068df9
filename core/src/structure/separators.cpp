// An end of degree 3 is cut off by its two other neighbours. For an edge between hubs, wait until
// the first of them falls to degree 3: it is then in a triangle, which only two more edges leave.
#include <halin/detail/edge_tracker.hpp>
#include <halin/structure.hpp>

#include "witnesses/plane_graph.hpp"

namespace halin {

std::vector<Separator> separators(const Reduction& reduction) {
  detail::EdgeTracker tracker(reduction.vertex_count(), detail::PlaneGraph(reduction).edges());
  std::vector<Separator> result;
  result.reserve(tracker.original().size());
  std::vector<bool> is_waiting;
  for (const Edge edge : tracker.original()) {
    Separator& separator = result.emplace_back(Separator{edge, {}});
    const Vertex end = tracker.has_degree_3(edge.u) ? edge.u : edge.v;
    is_waiting.push_back(!tracker.has_degree_3(end));
    if (is_waiting.back()) continue;
    std::size_t found = 0;
    for (const detail::EdgeNumber e : tracker.edges(end)) {
      if (e != result.size() - 1) separator.vertices.at(found++) = tracker.other_end(e, end);
    }
  }

  for (const Step& step : reduction.trace()) {
    std::visit([&tracker](const auto& either) { tracker.apply(either); }, step);
    const auto* const path = std::get_if<PathStep>(&step);
    if (path == nullptr || !tracker.has_degree_3(path->s)) continue;
    const auto [p, q, r, s] = *path;
    const detail::EdgeNumber e = tracker.third_edge(s, p, r);
    if (!is_waiting[e]) continue;
    is_waiting[e] = false;
    result[e].vertices = {tracker.original_end(tracker.third_edge(p, r, s), p),
                          tracker.original_end(tracker.third_edge(r, p, s), r)};
  }
  return result;
}

}  // namespace halin
