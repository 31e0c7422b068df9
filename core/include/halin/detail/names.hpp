// Making, finding and writing names. Not a public interface.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <unordered_map>

#include <halin/detail/output.hpp>
#include <halin/names.hpp>

namespace halin::detail {

/// For readers, which have seen to it that the names are sound.
struct UncheckedNames {
  static Names ascending(std::vector<std::uint64_t> numbers);
  static Names distinct(std::vector<std::string> words);
  static const std::vector<std::string>& words(const Names& names) { return names.words_; }
};

/// Whether each vertex v is called v.
inline bool are_plain(const Names& names) {
  const auto last = static_cast<Vertex>(names.size() - 1);
  return names.size() == 0 || (names.are_numbers() && names.number(last) == last);
}

/// Throws std::invalid_argument unless there is a name for each vertex, or none at all.
void require_names_of(const Graph& graph, const Names& names);

/// The names of these vertices, which ascend.
Names some_of(const Names& names, std::span<const Vertex> vertices);

/// A JSON number or string, as the names are; and arrays of those.
void write_json(Output& out, const Names& names, Vertex v);
void write_json(Output& out, const Names& names, std::span<const Vertex> vertices);
void write_json(Output& out, const Names& names, std::span<const Edge> edges);
void write_json(Output& out, const Names& names, const VertexLists& lists);

/// An object with list v under the name of v.
void write_json_by_vertex(Output& out, const Names& names, const VertexLists& lists);

/// A remark if some are numbers that many readers of JSON would round; otherwise empty.
std::string remark_on_json_numbers(const Names& names);

/// One field among blanks: in quotes if it would not be read back as it is.
void write_field(Output& out, const Names& names, Vertex v);

/// Finds a vertex by its name. The names must outlive it.
class NameIndex {
 public:
  explicit NameIndex(const Names& names);
  std::optional<Vertex> find(std::string_view name) const;

 private:
  const Names& names_;
  std::unordered_map<std::string_view, Vertex> words_;
};

}  // namespace halin::detail
