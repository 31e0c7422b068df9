#include <algorithm>
#include <array>
#include <stdexcept>
#include <unordered_set>

#include <halin/detail/names.hpp>
#include <halin/detail/text.hpp>

namespace halin {

Names::Names(std::vector<std::string> words) : count_(words.size()), words_(std::move(words)) {
  std::unordered_set<std::string_view> seen;
  for (const std::string& word : words_) {
    const auto refuse = [&word](const char* cause) {
      throw std::invalid_argument("the name " + detail::excerpt(word) + cause);
    };
    if (!detail::is_utf8(word)) refuse(" is not UTF-8");
    if (!seen.insert(word).second) refuse(" is repeated");
  }
}

namespace detail {

Names UncheckedNames::ascending(std::vector<std::uint64_t> numbers) {
  if (numbers.empty()) return {};
  Names names(numbers.size(), numbers.front());
  if (numbers.back() - numbers.front() >= numbers.size()) names.numbers_ = std::move(numbers);
  return names;
}

Names UncheckedNames::distinct(std::vector<std::string> words) {
  Names names(words.size(), 0);
  names.words_ = std::move(words);
  return names;
}

void require_names_of(const Graph& graph, const Names& names) {
  if (names.size() == 0 || names.size() == graph.vertex_count()) return;
  throw std::invalid_argument(counted(names.size(), "name", "names") + " for " +
                              counted(graph.vertex_count(), "vertex", "vertices"));
}

Names some_of(const Names& names, std::span<const Vertex> vertices) {
  std::vector<std::uint64_t> numbers;
  std::vector<std::string> words;
  for (const Vertex v : vertices) {
    if (names.are_numbers()) {
      numbers.push_back(names.number(v));
    } else {
      words.push_back(names[v]);
    }
  }
  return words.empty() ? UncheckedNames::ascending(std::move(numbers))
                       : UncheckedNames::distinct(std::move(words));
}

void write_json(Output& out, const Names& names, Vertex v) {
  names.are_numbers() ? out << names.number(v) : out << json_string(names[v]);
}

void write_json(Output& out, const Names& names, std::span<const Vertex> vertices) {
  out << '[';
  out.join(vertices, ",", [&](Vertex v) { write_json(out, names, v); });
  out << ']';
}

void write_json(Output& out, const Names& names, std::span<const Edge> edges) {
  out << '[';
  out.join(edges, ",", [&](Edge edge) { write_json(out, names, std::array{edge.u, edge.v}); });
  out << ']';
}

void write_json(Output& out, const Names& names, const VertexLists& lists) {
  out << '[';
  for (std::size_t i = 0; i < lists.size(); ++i)
    write_json(i == 0 ? out : out << ',', names, lists[i]);
  out << ']';
}

void write_json_by_vertex(Output& out, const Names& names, const VertexLists& lists) {
  out << '{';
  for (Vertex v = 0; v < lists.size(); ++v)
    write_json(out << (v == 0 ? "" : ",") << json_string(names[v]) << ':', names, lists[v]);
  out << '}';
}

std::string remark_on_json_numbers(const Names& names) {
  const auto last = static_cast<Vertex>(names.size() - 1);
  if (names.size() == 0 || !names.are_numbers() || names.number(last) <= std::uint64_t{1} << 53U)
    return "";
  return "the name " + names[last] + " is greater than 2^53, so jq and JavaScript will round it";
}

void write_field(Output& out, const Names& names, Vertex v) {
  if (names.are_numbers()) {
    out << names.number(v);
    return;
  }
  const std::string& word = UncheckedNames::words(names)[v];
  // A file that starts with one of these two has a byte-order mark, or is compressed.
  const bool is_mark = word.starts_with("\xEF\xBB\xBF") || word.starts_with("BZh");
  const auto is_blank_or_control = [](unsigned char c) { return c <= ' '; };
  if (!word.empty() && !is_mark && std::ranges::none_of(word, is_blank_or_control) &&
      word.find_first_of("\"',;#%()[]{}") == std::string::npos) {
    out << word;
    return;
  }
  out << '"';
  for (const char c : word) c == '"' ? out << "\"\"" : out << c;
  out << '"';
}

NameIndex::NameIndex(const Names& names) : names_(names) {
  const std::vector<std::string>& words = UncheckedNames::words(names);
  words_.reserve(words.size());
  for (Vertex v = 0; v < words.size(); ++v) words_.emplace(words[v], v);
}

std::optional<Vertex> NameIndex::find(std::string_view name) const {
  if (!names_.are_numbers()) {
    const auto found = words_.find(name);
    return found == words_.end() ? std::nullopt : std::optional(found->second);
  }
  const std::optional<std::uint64_t> number = to_numeric_name(name);
  if (!number || names_.size() == 0 || *number < names_.number(0)) return std::nullopt;
  // The numbers ascend, so the vertex is at most this one, and is this one if they have no gap.
  auto high =
      static_cast<Vertex>(std::min<std::uint64_t>(*number - names_.number(0), names_.size() - 1));
  for (Vertex low = 0; low < high && names_.number(high) != *number;) {
    const Vertex middle = low + (high - low) / 2;
    if (names_.number(middle) < *number) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return names_.number(high) == *number ? std::optional(high) : std::nullopt;
}

}  // namespace detail
}  // namespace halin
