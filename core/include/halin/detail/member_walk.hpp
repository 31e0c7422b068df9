// for_each_bounded_member, a step at a time, for callers that pause. Not a public interface.
#pragma once

#include <memory>
#include <optional>

#include <halin/recognize.hpp>

namespace halin::detail {

class MemberWalk {
 public:
  /// Throws as for_each_bounded_member does.
  MemberWalk(GraphClass graph_class, std::size_t vertex_count, std::size_t max_degree);
  ~MemberWalk();

  bool is_done() const;

  /// Takes one node of the search tree, and returns it if it is a member of the full size.
  std::optional<Graph> step();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace halin::detail
