#include "tables/row.hpp"

#include <algorithm>
#include <array>

#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

// Each comes before those that are part of it.
constexpr std::array<std::string_view, 12> dashes{"<->",
                                                  "-->",
                                                  "->",
                                                  "--",
                                                  "-",
                                                  "=>",
                                                  "\u2013",
                                                  "\u2014",
                                                  "\u2192",
                                                  "\u2194",
                                                  "\\[UndirectedEdge]",
                                                  "\\[DirectedEdge]"};

bool separates(char c, char separator) { return separator == ' ' ? is_blank(c) : c == separator; }

constexpr auto is_letter_or_digit = [](char c) {
  return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
};

}  // namespace

std::string_view Row::cut_quoted(std::string_view& line) {
  std::vector<char>& text = unquoted_.emplace_back();
  for (line.remove_prefix(1); !line.empty(); line.remove_prefix(1)) {
    if (line[0] == '"') {
      line.remove_prefix(1);
      if (!line.starts_with('"')) return {text.data(), text.size()};
    }
    text.push_back(line[0]);
  }
  has_open_quote_ = true;
  return {text.data(), text.size()};
}

void Row::assign(std::string_view line, char separator) {
  line_ = line;
  data = {};
  cells_.clear();
  unquoted_.clear();
  has_data_ = has_open_quote_ = has_trimmed_quote_ = false;
  written_size_ = 0;
  if (separator == '-') {
    cells_ = split_at_dashes(trim(line));
    if (cells_.size() != 2) cells_ = {trim(line)};
    written_size_ = cells_.size();
    return;
  }
  for (; !line.empty() && is_blank(line.back()); line.remove_suffix(1)) {
    if (line.back() == '\t' && separator == '\t') ++written_size_;
  }
  if (line.ends_with(separator)) ++written_size_;
  while (!line.empty()) {
    while (is_blank(line[0]) && (line[0] != separator || separator == ' ')) line.remove_prefix(1);
    has_data_ = cells_.size() >= 2 && line[0] == '{' && line.back() == '}';
    if (has_data_) data = line;
    if (has_data_ || (cells_.size() >= 2 && line[0] == '#' && separator == ' ')) break;
    const bool is_quoted = line[0] == '"';
    const std::string_view quoted = is_quoted ? cut_quoted(line) : "";
    has_trimmed_quote_ = has_trimmed_quote_ || trim(quoted) != quoted;
    std::size_t end = line.starts_with('(') ? tuple_length(line, separator) : 0;
    while (end < line.size() && !separates(line[end], separator)) ++end;
    has_open_quote_ = has_open_quote_ || (is_quoted && !trim(line.substr(0, end)).empty());
    cells_.push_back(trim(is_quoted ? quoted : line.substr(0, end)));
    line.remove_prefix(std::min(end + 1, line.size()));
  }
  written_size_ += cells_.size();
  while (!cells_.empty() && cells_.back().empty()) cells_.pop_back();
}

Row Row::copy() const {
  Row other;
  std::vector<char>& text = other.unquoted_.emplace_back();
  for (const std::string_view cell : cells_) text.insert(text.end(), cell.begin(), cell.end());
  other.cells_.reserve(size());
  const char* start = text.data();
  for (const std::string_view cell : cells_) {
    other.cells_.emplace_back(start, cell.size());
    start += cell.size();
  }
  other.position = position;
  other.written_size_ = written_size_;
  other.has_data_ = has_data_;
  return other;
}

void Row::push_back(std::string_view cell) {
  const std::vector<char>& copy = unquoted_.emplace_back(cell.begin(), cell.end());
  cells_.emplace_back(copy.data(), copy.size());
  ++written_size_;
}

void Row::drop_first(std::size_t count) {
  cells_.erase(cells_.begin(), cells_.begin() + static_cast<std::ptrdiff_t>(count));
  written_size_ -= count;
}

std::size_t Row::next_filled(std::size_t from) const {
  while (from < size() && cells_[from].empty()) ++from;
  return from;
}

std::string_view Row::name(std::size_t i, const Place& place) const {
  const std::string_view cell = (*this)[i];
  const bool is_bare = std::less_equal()(line_.data(), cell.data()) &&
                       std::less()(cell.data(), line_.data() + line_.size());
  if (is_bare) require_bare_name(cell, place);
  if (has_trimmed_quote_)
    place.note("spaces at the start and end of a name are dropped, even inside quotes");
  return cell;
}

void Row::require_sound(const Place& place) const {
  if (has_open_quote_) place.fail("a quote does not close at the end of its field");
  for (const char c : trim(line_)) {
    if (static_cast<unsigned char>(c) < ' ' && c != '\t') {
      place.fail("the line has the control character {:#04x}; is this a text file?", int{c});
    }
  }
}

std::size_t tuple_length(std::string_view text, char separator) {
  std::size_t depth = 0;
  for (std::size_t i = 0; i < std::min<std::size_t>(text.size(), 256); ++i) {
    if (text[i] == '(') ++depth;
    if (text[i] == ')' && --depth == 0) {
      return i + 1 == text.size() || separates(text[i + 1], separator) ? i + 1 : 0;
    }
  }
  return 0;
}

bool is_dash(std::string_view cell) {
  return !cell.empty() && !is_digit(cell[0]) && std::ranges::count(dashes, cell) > 0;
}

std::vector<std::string_view> split_at_dashes(std::string_view text) {
  for (const std::string_view dash : dashes) {
    if (text.find(dash) == std::string_view::npos) continue;
    std::vector<std::string_view> names;
    for (std::size_t start = 0, end = 0; end != std::string_view::npos; start = end + dash.size()) {
      end = text.find(dash, start);
      names.push_back(trim(text.substr(start, end - start)));
      if (names.back().empty() || names.back().find_first_of(" \t\"'") != std::string_view::npos ||
          to_real(text))
        return {text};
    }
    return names;
  }
  return {text};
}

void require_bare_name(std::string_view name, const Place& place) {
  if (name.size() > 4 && std::ranges::all_of(name, is_letter_or_digit)) return;  // As most are.
  const auto has = [name](std::string_view part) {
    return name.find(part) != std::string_view::npos;
  };
  const auto is_unpaired = [name](char opener, char closer) {
    return std::ranges::count(name, opener) != std::ranges::count(name, closer);
  };
  if (name == ".." || name == "..." || name == "\u2026")
    place.fail("{} stands for a part that is left out; save the whole table", excerpt(name));
  if (name.size() <= 4 && !name.empty() && !is_digit(name[0]) &&
      is_among(name, "NA NaN nan None none null \u2205") &&
      place.source->options.format != "edgelist")
    place.fail("{} may stand for a missing value; leave it out, or put it in double quotes",
               excerpt(name));
  if (name.ends_with(';') || name.ends_with(',') || name.ends_with(':') || name == "=" ||
      name == "{}" || has(" -> ") || has(" -- ") || is_unpaired('(', ')') ||
      is_unpaired('[', ']') || is_unpaired('{', '}')) {
    place.fail(
        R"({} looks like a piece of another notation; expected an edge to a line, as in 'a b' and 'b c')",
        excerpt(name));
  }
}

}  // namespace halin::detail
