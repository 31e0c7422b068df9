// The text form of a cycle. It is no table: a name in quotes keeps its blanks, and may hold line
// ends and any other separator.
#include <algorithm>
#include <set>
#include <unordered_set>

#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

// Walks over an input without taking it.
class NameScanner {
 public:
  explicit NameScanner(Input& input) : input_(input) {}

  // The next name of this line; nothing at its end, which it passes.
  std::optional<std::string> next() {
    while (has_more() && is_blank(text_[at_])) {
      if (text_[at_++] == '\n') return std::nullopt;
    }
    if (!has_more()) return std::nullopt;
    if (text_[at_] == '#') {
      while (has_more() && text_[at_++] != '\n') {
      }
      return std::nullopt;
    }
    std::string name;
    if (text_[at_] == '"') return quoted();
    while (has_more() && !is_blank(text_[at_])) name += text_[at_++];
    return name;
  }

  std::size_t length() const { return at_; }

 private:
  bool has_more() {
    if (at_ == text_.size()) text_ = input_.peek(at_ + 1);
    return at_ < text_.size();
  }

  std::string quoted() {
    std::string name;
    for (++at_; has_more(); name += text_[at_++]) {
      if (text_[at_] != '"') continue;
      ++at_;
      if (!has_more() || text_[at_] != '"') break;
    }
    return name;
  }

  Input& input_;
  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace

bool starts_with_line_of_names(const WitnessReader& reader) {
  NameScanner scanner(reader.input);
  std::set<std::string> names;
  while (names.size() < 4) {
    const std::optional<std::string> name = scanner.next();
    if (!name || !reader.is_vertex(*name) || !names.insert(*name).second) return false;
  }
  return true;
}

void read_lines_of_names(const WitnessReader& reader) {
  Input& input = reader.input;
  while (!input.peek(1).empty()) {
    const Place place{input.source().get(), input.place().position + 1};
    NameList list(place);
    std::unordered_set<std::string> seen;
    // A line that repeats no name but the first is the rest of a cycle that was wrapped.
    std::string first;
    while (list.size() == 0 ||
           (reader.next_graph() && list.size() < reader.next_graph()->names.size())) {
      std::vector<std::string> line;
      NameScanner scanner(input);
      while (const std::optional<std::string> name = scanner.next()) line.push_back(*name);
      const auto is_new = [&](const std::string& name) {
        return reader.is_vertex(name) &&
               (!seen.contains(name) || (name == first && &name == &line.back()));
      };
      if (list.size() > 0 && !std::ranges::all_of(line, is_new)) break;
      input.take_lines(scanner.length());
      if (line.empty()) break;
      if (first.empty()) first = line[0];
      for (const std::string& name : line) list.add(*seen.insert(name).first);
    }
    if (list.size() == 0) continue;
    Witness witness{place.position};
    witness.cycle = list.finish(witness.names);
    reader.emit(std::move(witness));
  }
}

}  // namespace halin::detail
