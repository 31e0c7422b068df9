// The two methods of listing. Both need a size and a degree for which the class has a member.
#pragma once

#include <halin/detail/member_walk.hpp>

namespace halin::detail {

constexpr std::size_t most_listed_vertices = 40;

/// For any class but the wheels. Its order and its vertex numbers are fixed, as people cite them.
std::unique_ptr<MemberWalk> walk_by_augmentation(GraphClass graph_class, std::size_t vertex_count,
                                                 std::size_t max_degree, Shard shard);

/// For Halin graphs.
std::unique_ptr<MemberWalk> walk_plane_trees(std::size_t vertex_count, std::size_t max_degree,
                                             Shard shard);

}  // namespace halin::detail
