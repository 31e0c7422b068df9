// McKay's canonical augmentation. Each class is closed under the rules, so its members form a tree:
// the parent of a graph is what the step at its least removable vertex makes of it. A child is kept
// only if it was just grown there, so no list of the graphs seen so far is needed.
//
// The embedding is unique up to mirror image. A breadth-first walk from a dart, in either sense of
// rotation, therefore spells a code, and equal codes mean an isomorphism between the two darts.
#include <algorithm>
#include <set>
#include <string>
#include <utility>

#include "generate/expansions.hpp"
#include "generate/walks.hpp"
#include "reduction/centre_choices.hpp"

namespace halin {
namespace {

using detail::Dart;
using detail::PlaneGraph;
using Code = std::string;

constexpr std::size_t most_vertices = detail::most_listed_vertices;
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

// The shards all search the top of the tree, and take turns at the members that first reach this
// size. It is small enough for the top to be a small part of a shard's work, unless that would
// leave too few members to deal out evenly.
std::size_t size_to_split_at(std::size_t vertex_count, bool is_cubic, Shard shard) {
  const double growth_per_vertex = is_cubic ? 2.3 : 3.2;
  std::size_t levels = 0;
  for (double members = 1; members < 8 * static_cast<double>(shard.count); ++levels)
    members *= growth_per_vertex;
  const std::size_t with_enough_members = std::min(vertex_count, 8 + levels);
  return std::max(with_enough_members, vertex_count - std::min(levels, vertex_count));
}

// No degree ever falls as a graph grows, so a child past `max_degree` has no descendant within it.
std::vector<Member> children_of(const Member& parent, GraphClass graph_class,
                                std::size_t vertex_count, std::size_t max_degree) {
  std::vector<Member> children;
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
    if (code && siblings.insert(*code).second) children.push_back(child);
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
  return children;
}

class AugmentationWalk : public detail::MemberWalk {
 public:
  AugmentationWalk(GraphClass graph_class, std::size_t n, std::size_t max_degree, Shard shard)
      : class_(graph_class),
        n_(n),
        max_degree_(max_degree),
        shard_(shard),
        split_(size_to_split_at(n, max_degree == 3 || class_ == GraphClass::dual_3_tree, shard)) {
    if (n > 4 || shard.index == 0) stack_.push_back({{n, k4}, {n, k4}, 4});
  }

  bool is_done() const override { return stack_.empty(); }

  std::optional<Graph> step() override {
    const Member member = std::move(stack_.back());
    stack_.pop_back();
    if (member.size == n_) return Graph(n_, member.plane.edges());
    for (Member& child : children_of(member, class_, n_, max_degree_)) {
      const bool is_dealt = member.size < split_ && child.size >= split_;
      if (!is_dealt || dealt_++ % shard_.count == shard_.index) stack_.push_back(std::move(child));
    }
    return std::nullopt;
  }

 private:
  GraphClass class_;
  std::size_t n_, max_degree_;
  Shard shard_;
  std::size_t split_, dealt_ = 0;
  std::vector<Member> stack_;
};

}  // namespace

std::unique_ptr<detail::MemberWalk> detail::walk_by_augmentation(GraphClass graph_class,
                                                                 std::size_t vertex_count,
                                                                 std::size_t max_degree,
                                                                 Shard shard) {
  return std::make_unique<AugmentationWalk>(graph_class, vertex_count, max_degree, shard);
}

}  // namespace halin
