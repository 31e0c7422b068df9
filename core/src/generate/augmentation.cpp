// McKay's canonical augmentation. Each class is closed under the rules, so its members form a tree:
// the parent of a graph is what the step at its least removable vertex makes of it. A child is kept
// only if it was just grown there, so no list of the graphs seen so far is needed.
//
// The embedding is unique up to mirror image. A breadth-first walk from a dart, in either sense of
// rotation, therefore spells a code, and equal codes mean an isomorphism between the two darts.
#include <algorithm>
#include <set>
#include <stdexcept>
#include <string>
#include <utility>

#include <halin/detail/member_walk.hpp>
#include <halin/generate.hpp>

#include "generate/expansions.hpp"
#include "reduction/centre_choices.hpp"

namespace halin {
namespace {

using detail::Dart;
using detail::PlaneGraph;
using Code = std::string;

constexpr std::size_t most_vertices = 40;
constexpr detail::K4 k4{0, 1, 2, 3};

struct Member {
  PlaneGraph plane;
  detail::CentreChoices centres;
  Vertex size;
};

class CanonicalCoder {
 public:
  /// The least code from the darts of the removable vertices, if `grown` has it.
  std::optional<Code> canonical_code(const Member& member, std::span<const Vertex> grown) {
    previous_.resize(member.plane.dart_count());
    for (Vertex v = 0; v < member.size; ++v) {
      member.plane.around_vertex(
          v, [&](Dart d) { previous_[member.plane.next_around_vertex(d)] = d; });
    }
    least_.clear();
    for (const Vertex v : grown) lowers_code(member.plane, v);
    for (Vertex v = 0; v < member.size; ++v) {
      const bool is_rival = std::ranges::count(grown, v) == 0 && is_removable(member.plane, v);
      if (is_rival && lowers_code(member.plane, v)) return std::nullopt;
    }
    return least_;
  }

 private:
  // A corner of a triangle of degree-3 vertices, or the middle of a fan.
  static bool is_removable(const PlaneGraph& plane, Vertex v) {
    if (!plane.has_degree_3(v)) return false;
    unsigned fans = 0;
    for (Dart dart = PlaneGraph::first_dart(v); dart < PlaneGraph::first_dart(v + 1); ++dart) {
      for (const Dart side : {dart, plane.twin(dart)}) {
        const std::optional<PathStep> step = path_at(plane, side, 0);
        if (step && (plane.has_degree_3(step->s) || ++fans == 2)) return true;
      }
    }
    return false;
  }

  bool lowers_code(const PlaneGraph& plane, Vertex v) {
    bool lowers = false;
    for (Dart dart = PlaneGraph::first_dart(v); dart < PlaneGraph::first_dart(v + 1); ++dart) {
      for (const bool is_mirrored : {false, true})
        lowers = walk(plane, dart, is_mirrored) || lowers;
    }
    return lowers;
  }

  // Replaces the least code if this one is lower, and gives up as soon as it is higher.
  bool walk(const PlaneGraph& plane, Dart start, bool is_mirrored) {
    std::array<char, most_vertices> number{};
    std::array<Dart, most_vertices> queue{start};
    std::size_t numbered = 1;
    number[plane.tail(start)] = 1;
    std::size_t length = 0;
    bool is_lower = least_.empty();
    least_.resize(5 * most_vertices);
    const auto spell = [&](char symbol) {
      is_lower = is_lower || symbol < least_[length];
      if (is_lower) least_[length] = symbol;
      return least_[length++] == symbol;
    };
    for (std::size_t i = 0; i < numbered; ++i) {
      Dart dart = queue[i];
      do {
        char& head = number[plane.head(dart)];
        if (head == 0) {
          queue[numbered] = plane.twin(dart);
          head = static_cast<char>(++numbered);
        }
        if (!spell(head)) return false;
        dart = is_mirrored ? previous_[dart] : plane.next_around_vertex(dart);
      } while (dart != queue[i]);
      if (!spell(0)) return false;
    }
    return is_lower;
  }

  std::vector<Dart> previous_;
  Code least_;
};

std::size_t degree_of(const PlaneGraph& plane, Vertex v) {
  std::size_t degree = 0;
  plane.around_vertex(v, [&degree](Dart /*dart*/) { ++degree; });
  return degree;
}

// No degree ever falls as a graph grows, so a child past `max_degree` has no descendant within it.
void push_children(const Member& parent, GraphClass graph_class, std::size_t vertex_count,
                   std::size_t max_degree, std::vector<Member>& stack) {
  CanonicalCoder coder;
  std::set<Code> siblings;
  Member child = parent;
  const auto try_child = [&](const auto& step, std::initializer_list<Vertex> grown) {
    child = parent;
    child.size = std::max(grown) + 1;
    child.centres(step);
    if (graph_class == GraphClass::halin && !child.centres.any_survives()) return;
    child.plane(step);
    const std::optional<Code> code = coder.canonical_code(child, grown);
    if (code && siblings.insert(*code).second) stack.push_back(child);
  };
  for (Vertex p = 0; p < parent.size; ++p) {
    if (!parent.plane.has_degree_3(p)) continue;
    if (parent.size + 2 <= vertex_count) {
      const TriangleStep step = triangle_at(parent.plane, p, parent.size);
      try_child(step, {step.p, step.q, step.r});
    }
    for (Dart i = 0; i < 3 && graph_class != GraphClass::dual_3_tree; ++i) {
      const auto step = path_at(parent.plane, PlaneGraph::first_dart(p) + i, parent.size);
      if (step && degree_of(parent.plane, step->s) < max_degree) try_child(*step, {step->q});
    }
  }
}

}  // namespace

struct detail::MemberWalk::State {
  GraphClass graph_class;
  std::size_t vertex_count, max_degree;
  std::vector<Member> stack = {};
  bool has_wheel = false;
};

detail::MemberWalk::MemberWalk(GraphClass graph_class, std::size_t vertex_count,
                               std::size_t max_degree)
    : state_(std::make_unique<State>(State{graph_class, vertex_count, max_degree})) {
  if (!has_bounded_member(graph_class, vertex_count, max_degree)) return;
  if (graph_class == GraphClass::wheel) {
    if (vertex_count > Graph::max_vertices)
      throw std::invalid_argument("a graph has at most 1,000,000,000 vertices");
    state_->has_wheel = true;
  } else if (vertex_count <= most_vertices) {
    state_->stack.push_back({{vertex_count, k4}, {vertex_count, k4}, 4});
  } else {
    throw std::invalid_argument("listing all graphs is limited to " +
                                std::to_string(most_vertices) + " vertices");
  }
}

detail::MemberWalk::~MemberWalk() = default;

bool detail::MemberWalk::is_done() const { return state_->stack.empty() && !state_->has_wheel; }

std::optional<Graph> detail::MemberWalk::step() {
  auto& [graph_class, vertex_count, max_degree, stack, has_wheel] = *state_;
  if (std::exchange(has_wheel, false)) return random_member(graph_class, vertex_count, 0);
  if (stack.empty()) return std::nullopt;
  const Member member = std::move(stack.back());
  stack.pop_back();
  if (member.size == vertex_count) return Graph(vertex_count, member.plane.edges());
  push_children(member, graph_class, vertex_count, max_degree, stack);
  return std::nullopt;
}

void for_each_member(GraphClass graph_class, std::size_t vertex_count,
                     const std::function<void(const Graph&)>& visit) {
  for_each_bounded_member(graph_class, vertex_count, vertex_count, visit);
}

void for_each_bounded_member(GraphClass graph_class, std::size_t vertex_count,
                             std::size_t max_degree,
                             const std::function<void(const Graph&)>& visit) {
  for (detail::MemberWalk walk(graph_class, vertex_count, max_degree); !walk.is_done();) {
    if (const std::optional<Graph> member = walk.step()) visit(*member);
  }
}

}  // namespace halin
