#include "formats/names.hpp"

#include <algorithm>
#include <array>

#include <halin/detail/text.hpp>

namespace halin::detail {

Names::Names(std::vector<std::uint64_t> numbers) : count_(numbers.size()) {
  if (numbers.empty()) return;
  first_ = numbers.front();
  if (numbers.back() - first_ >= count_) numbers_ = std::move(numbers);
}

void Names::write_json(Output& out, Vertex v) const {
  are_numbers() ? out << number(v) : out << json_string(words_[v]);
}

void Names::write_json(Output& out, std::span<const Vertex> vertices) const {
  out << '[';
  out.join(vertices, ",", [&](Vertex v) { write_json(out, v); });
  out << ']';
}

void Names::write_json(Output& out, std::span<const Edge> edges) const {
  out << '[';
  out.join(edges, ",", [&](Edge edge) { write_json(out, std::array{edge.u, edge.v}); });
  out << ']';
}

void Names::write_field(Output& out, Vertex v) const {
  if (are_numbers()) {
    out << number(v);
  } else if (!words_[v].empty() && std::ranges::none_of(words_[v], is_blank) &&
             words_[v].find_first_of("\"',;#%()[]{}") == std::string::npos) {
    out << words_[v];
  } else {
    out << '"';
    for (const char c : words_[v]) c == '"' ? out << "\"\"" : out << c;
    out << '"';
  }
}

NameIndex::NameIndex(const Names& names) : names_(names) {
  words_.reserve(names.words_.size());
  for (Vertex v = 0; v < names.words_.size(); ++v) words_.emplace(names.words_[v], v);
}

std::optional<Vertex> NameIndex::find(std::string_view name) const {
  if (!names_.are_numbers()) {
    const auto found = words_.find(name);
    return found == words_.end() ? std::nullopt : std::optional(found->second);
  }
  const std::optional<std::uint64_t> number = to_numeric_name(name);
  if (!number) return std::nullopt;
  std::uint64_t v = *number - names_.first_;
  if (const auto& numbers = names_.numbers_; !numbers.empty()) {
    v = static_cast<std::uint64_t>(std::ranges::lower_bound(numbers, *number) - numbers.begin());
  }
  if (v >= names_.size() || names_.number(static_cast<Vertex>(v)) != *number) return std::nullopt;
  return static_cast<Vertex>(v);
}

}  // namespace halin::detail
