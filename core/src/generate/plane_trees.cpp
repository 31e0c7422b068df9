// A Halin graph is a plane tree without vertices of degree 2, up to rotation and reflection;
// docs/algorithms.md shows that different trees give different graphs. Seen from its centroid, the
// tree is a ring of branches with less than half of the vertices each, or two halves joined by an
// edge. All possible branches are numbered first. A tree is then a ring of numbers, which is kept
// if no rotation or mirror image of it is greater.
#include <algorithm>
#include <array>
#include <bit>

#include "generate/walks.hpp"

namespace halin::detail {
namespace {

// A plane tree that hangs from an edge. Its code is the walk around it, from the highest bit on:
// 1 for a step down and 0 for a step up, so a leaf is 10.
struct Branch {
  std::uint64_t code;
  std::uint32_t mirror;  // The number of its mirror image.
  std::uint8_t size, children;
};

Branch with_last_child(Branch parent, Branch child) {
  return {((parent.code >> 1U) << 2U * child.size | child.code) << 1U, 0,
          static_cast<std::uint8_t>(parent.size + child.size),
          static_cast<std::uint8_t>(parent.children + 1)};
}

// The same walk, backwards.
std::uint64_t mirrored_code(Branch branch) {
  std::uint64_t code = 0;
  for (unsigned i = 0; i < 2U * branch.size; ++i) code = code << 1U | (~branch.code >> i & 1U);
  return code;
}

// All branches, in the order of their codes, and so of their sizes.
class Branches {
 public:
  Branches(std::size_t largest, std::size_t max_degree) {
    for (std::size_t size = 2; size <= largest; ++size) {
      add_all_of_size(size, max_degree);
      const std::span added = std::span(all_).subspan(starts_.back());
      std::ranges::sort(added, {}, &Branch::code);
      for (Branch& branch : added) {
        const auto found =
            std::ranges::lower_bound(added, mirrored_code(branch), {}, &Branch::code);
        branch.mirror = static_cast<std::uint32_t>(&*found - all_.data());
      }
      starts_.push_back(all_.size());
    }
  }

  Branch operator[](std::size_t number) const { return all_[number]; }

  /// The number of the first branch with at least this size.
  std::size_t first_of_size(std::size_t size) const {
    return starts_[std::min(size, starts_.size() - 1)];
  }

 private:
  static constexpr Branch leaf{0b10, 0, 1, 0};

  // Without its last child, a branch is a smaller one, or a vertex with a single child.
  void add_all_of_size(std::size_t size, std::size_t max_degree) {
    for (std::size_t first = 0; first < first_of_size(size); ++first) {
      const Branch smaller = all_[first];
      for (const Branch start : {smaller, with_last_child(leaf, smaller)}) {
        if (start.children == 0 || start.children + 1U >= max_degree) continue;
        const std::size_t rest = size - start.size;
        for (std::size_t last = first_of_size(rest); last < first_of_size(rest + 1); ++last)
          all_.push_back(with_last_child(start, all_[last]));
      }
    }
  }

  std::vector<Branch> all_{leaf};
  std::vector<std::size_t> starts_{0, 0, 1};
};

class PlaneTreeWalk : public MemberWalk {
 public:
  PlaneTreeWalk(std::size_t vertex_count, std::size_t max_degree, Shard shard)
      : n_(vertex_count),
        max_degree_(std::min(max_degree, n_)),
        shard_(shard),
        branches_(n_ / 2, max_degree_) {
    choices_.push_back({0, branches_.first_of_size(n_), 1, n_ - 1});
  }

  bool is_done() const override { return choices_.empty(); }

  std::optional<Graph> step() override {
    Choice& choice = choices_.back();
    if (choice.next >= choice.end) {
      choices_.pop_back();
      return std::nullopt;
    }
    length_ = choices_.size();
    const Branch branch = branches_[ring_[length_ - 1] = choice.next];
    choice.next += std::min(choice.stride, choice.end);
    if (branch.mirror > ring_[0]) return std::nullopt;
    if (branch.size < choice.room) {
      choices_.push_back(next_choice(choice.room - branch.size));
      return std::nullopt;
    }
    if ((length_ < 3 && !has_halves()) || !is_greatest()) return std::nullopt;
    return graph();
  }

 private:
  // The numbers that are still to be tried at one place of the ring.
  struct Choice {
    std::size_t next, end, stride;
    std::size_t room;  // The vertices for this branch and the later ones.
  };

  bool has_halves() const { return std::size_t{2} * branches_[ring_[0]].size == n_; }

  // No branch is greater than the first, and the later places must be able to take the rest. The
  // sum of the first two numbers decides the shard.
  Choice next_choice(std::size_t room) const {
    const std::size_t largest = branches_[ring_[0]].size;
    if (has_halves()) room = largest;
    const std::size_t later_places = has_halves() ? 0 : max_degree_ - length_ - 1;
    const std::size_t least = room - std::min(room, later_places * largest);
    Choice choice{branches_.first_of_size(least),
                  std::min(ring_[0] + 1, branches_.first_of_size(room + 1)), 1, room};
    if (length_ == 1) {
      const std::size_t residue = (ring_[0] + choice.next) % shard_.count;
      const std::size_t skipped =
          shard_.index - residue + (residue > shard_.index ? shard_.count : 0);
      choice.next += std::min(skipped, choice.end);
      choice.stride = shard_.count;
    }
    return choice;
  }

  bool is_greatest() const {
    const auto exceeds_ring = [this](const auto& number_at) {
      std::size_t i = 0;
      while (i < length_ && number_at(i) == ring_[i]) ++i;
      return i < length_ && number_at(i) > ring_[i];
    };
    for (std::size_t start = 0; start < length_; ++start) {
      const auto rotated = [&](std::size_t i) {
        return ring_[start + i < length_ ? start + i : start + i - length_];
      };
      const auto mirrored = [&](std::size_t i) -> std::size_t {
        return branches_[ring_[i <= start ? start - i : start + length_ - i]].mirror;
      };
      if ((start > 0 && exceeds_ring(rotated)) || exceeds_ring(mirrored)) return false;
    }
    return true;
  }

  // The vertices are numbered in the order of the walk around the tree.
  Graph graph() const {
    std::vector<Edge> edges;
    edges.reserve(2 * n_);
    std::array<Vertex, most_listed_vertices> path{}, leaves{};
    std::size_t leaf_count = 0;
    Vertex next = has_halves() ? 0 : 1;
    for (std::size_t i = 0; i < length_; ++i) {
      const Branch branch = branches_[ring_[i]];
      std::uint64_t walk = branch.code << (64 - 2U * branch.size);
      for (std::size_t depth = 0; walk != 0; ++next) {
        if (next > 0) edges.push_back({path[depth], next});
        path[++depth] = next;
        walk <<= 1U;
        const auto steps_up = static_cast<unsigned>(std::countl_zero(walk)) % 64;
        leaves[leaf_count] = next;
        leaf_count += walk >> 63U ^ 1U;
        walk <<= steps_up;
        depth -= steps_up;
      }
    }
    for (std::size_t i = 1; i < leaf_count; ++i) edges.push_back({leaves[i - 1], leaves[i]});
    edges.push_back({leaves[0], leaves[leaf_count - 1]});
    return {n_, std::move(edges)};
  }

  std::size_t n_, max_degree_;
  Shard shard_;
  Branches branches_;
  std::vector<Choice> choices_;  // One for each place of the ring so far.
  std::array<std::size_t, most_listed_vertices> ring_{};
  std::size_t length_ = 0;
};

}  // namespace

std::unique_ptr<MemberWalk> walk_plane_trees(std::size_t vertex_count, std::size_t max_degree,
                                             Shard shard) {
  return std::make_unique<PlaneTreeWalk>(vertex_count, max_degree, shard);
}

}  // namespace halin::detail
