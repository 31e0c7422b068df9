// The listing of a class, a step at a time, for callers that pause. Not a public interface.
#pragma once

#include <memory>
#include <optional>

#include <halin/generate.hpp>

namespace halin::detail {

class MemberWalk {
 public:
  virtual ~MemberWalk() = default;

  virtual bool is_done() const = 0;

  /// Takes one node of the search tree, and returns it if it is a member of the full size.
  virtual std::optional<Graph> step() = 0;
};

/// With a shard, in any order. Throws as for_each_member_in_any_order does.
std::unique_ptr<MemberWalk> walk_members(GraphClass graph_class, std::size_t vertex_count,
                                         std::size_t max_degree, std::optional<Shard> shard);

}  // namespace halin::detail
