// Chooses the method that lists a class.
#include <stdexcept>
#include <string>
#include <utility>

#include "generate/walks.hpp"

namespace halin {
namespace {

class AtMostOneMember : public detail::MemberWalk {
 public:
  explicit AtMostOneMember(std::optional<Graph> member = {}) : member_(std::move(member)) {}
  bool is_done() const override { return !member_; }
  std::optional<Graph> step() override { return std::exchange(member_, std::nullopt); }

 private:
  std::optional<Graph> member_;
};

void visit_all(detail::MemberWalk& walk, const std::function<void(const Graph&)>& visit) {
  while (!walk.is_done()) {
    if (const std::optional<Graph> member = walk.step()) visit(*member);
  }
}

}  // namespace

std::unique_ptr<detail::MemberWalk> detail::walk_members(GraphClass graph_class,
                                                         std::size_t vertex_count,
                                                         std::size_t max_degree,
                                                         std::optional<Shard> shard) {
  const Shard part = shard.value_or(Shard{});
  if (part.index >= part.count)
    throw std::invalid_argument("the index of a shard must be less than the number of shards");
  if (!has_bounded_member(graph_class, vertex_count, max_degree) ||
      (graph_class == GraphClass::wheel && part.index > 0))
    return std::make_unique<AtMostOneMember>();
  if (graph_class == GraphClass::wheel)
    return std::make_unique<AtMostOneMember>(random_member(graph_class, vertex_count, 0));
  if (vertex_count > most_listed_vertices) {
    throw std::invalid_argument("listing all graphs is limited to " +
                                std::to_string(most_listed_vertices) + " vertices");
  }
  return shard && graph_class == GraphClass::halin
             ? walk_plane_trees(vertex_count, max_degree, part)
             : walk_by_augmentation(graph_class, vertex_count, max_degree, part);
}

void for_each_member(GraphClass graph_class, std::size_t vertex_count,
                     const std::function<void(const Graph&)>& visit) {
  for_each_bounded_member(graph_class, vertex_count, vertex_count, visit);
}

void for_each_bounded_member(GraphClass graph_class, std::size_t vertex_count,
                             std::size_t max_degree,
                             const std::function<void(const Graph&)>& visit) {
  visit_all(*detail::walk_members(graph_class, vertex_count, max_degree, std::nullopt), visit);
}

void for_each_member_in_any_order(GraphClass graph_class, std::size_t vertex_count,
                                  std::size_t max_degree, Shard shard,
                                  const std::function<void(const Graph&)>& visit) {
  visit_all(*detail::walk_members(graph_class, vertex_count, max_degree, shard), visit);
}

}  // namespace halin
