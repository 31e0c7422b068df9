#include "tables/row.hpp"

#include <algorithm>

#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool separates(char c, char separator) { return separator == ' ' ? is_blank(c) : c == separator; }

// The length of the tuple that starts the text, if it is a whole field; otherwise 0.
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

bool is_separator_hint(std::string_view line) {
  return line.size() <= 5 && lower_case(line).starts_with("sep=");
}

bool has_blank(std::string_view text) { return std::ranges::any_of(text, is_blank); }

// "0 1 2,5" has a decimal comma, and "0,0 0,1" or "(0, 0) (0, 1)" has coordinates for names.
bool is_rather_blanks(std::string_view line) {
  const Row row(line, ' ');
  if (line[0] == '(' && tuple_length(line, ' ') > 0) return true;
  const auto is_number = [](std::string_view field) {
    return is_digit(field.front()) && is_digit(field.back());
  };
  const auto has_comma = [&](std::size_t i) { return row[i].find(',') != nowhere; };
  return row.size() >= 2 && !row[0].empty() && !row[1].empty() && is_number(row[0]) &&
         is_number(row[1]) && has_comma(0) == has_comma(1);
}

char find_separator(const std::vector<std::string_view>& lines, bool may_be_blanks) {
  for (const char separator : {'\t', ';', ',', '|'}) {
    std::size_t split = 0;
    bool has_names_with_blanks = false;
    for (const std::string_view line : lines) {
      if (line.find(separator) == nowhere) continue;
      const Row row(line, separator);
      if (row.size() != 1) ++split;
      has_names_with_blanks = has_names_with_blanks || std::ranges::any_of(row, has_blank);
    }
    if (2 * split < lines.size() || split == 0) continue;
    if (!may_be_blanks) return separator;
    if (separator == ',' && is_rather_blanks(lines.back())) continue;
    // Tabs and blanks are often mixed, and differ only if a name has a blank or a title stands out.
    if (separator == '\t' && !has_names_with_blanks && to_integer(Row(lines[0], ' ')[0])) break;
    return separator;
  }
  return may_be_blanks ? ' ' : ',';
}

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
  fields_.clear();
  unquoted_.clear();
  data_ = {};
  has_open_quote_ = false;
  while (!line.empty() && is_blank(line.back())) line.remove_suffix(1);
  while (!line.empty()) {
    while (is_blank(line[0]) && (line[0] != separator || separator == ' ')) line.remove_prefix(1);
    if (fields_.size() >= 2 && line[0] == '{' && line.back() == '}') data_ = line;
    if (!data_.empty() || (fields_.size() >= 2 && line[0] == '#' && separator == ' ')) break;
    const bool is_quoted = line[0] == '"';
    const std::string_view quoted = is_quoted ? trim(cut_quoted(line)) : "";
    std::size_t end = line.starts_with('(') ? tuple_length(line, separator) : 0;
    while (end < line.size() && !separates(line[end], separator)) ++end;
    has_open_quote_ = has_open_quote_ || (is_quoted && !trim(line.substr(0, end)).empty());
    fields_.push_back(is_quoted ? quoted : trim(line.substr(0, end)));
    line.remove_prefix(std::min(end + 1, line.size()));
  }
  while (!fields_.empty() && fields_.back().empty()) fields_.pop_back();
}

std::size_t Row::next_filled(std::size_t from) const {
  while (from < size() && fields_[from].empty()) ++from;
  return from;
}

void Row::require_name(std::size_t i, const Place& place) const {
  const std::string_view name = (*this)[i];
  const bool was_quoted = std::less()(name.data(), line_.data()) ||
                          !std::less()(name.data(), line_.data() + line_.size());
  if (was_quoted) return;
  const auto is_unpaired = [name](char opener, char closer) {
    return std::ranges::count(name, opener) != std::ranges::count(name, closer);
  };
  if (name.ends_with(';') || name.ends_with(',') || name == "{}" || is_unpaired('(', ')') ||
      is_unpaired('[', ']') || is_unpaired('{', '}')) {
    place.fail(
        "{} looks like a piece of another notation; if it is a name, put it in double quotes",
        excerpt(name));
  }
}

void Row::require_sound(const Place& place) const {
  if (has_open_quote_) place.fail("a quote does not close at the end of its field");
  for (const char c : trim(line_)) {
    if (static_cast<unsigned char>(c) < ' ' && c != '\t') {
      place.fail("the line has the control character {:#04x}; is this a text file?", int{c});
    }
  }
}

Table::Table(const Sample& sample, bool may_be_blanks) {
  std::vector<std::string_view> lines = sample.lines(comment_marks);
  const bool has_hint = !lines.empty() && is_separator_hint(lines[0]);
  if (has_hint) separator = lines[0].size() == 5 ? lines[0].back() : '\t';
  if (!has_hint) separator = find_separator(lines, may_be_blanks);
  for (std::string_view line : lines) {
    // An empty first field counts, so a line gets back the tabs that it started with.
    while (line.data() != sample.text.data() && line.data()[-1] == '\t') {
      line = {line.data() - 1, line.size() + 1};
    }
    if (!skips(trim(line))) rows.emplace_back(line, separator);
  }
}

bool Table::skips(std::string_view line) const {
  const auto is_void = [this](char c) { return c == separator || c == '"' || is_blank(c); };
  return std::ranges::all_of(line, is_void) || comment_marks.find(line[0]) != nowhere ||
         is_separator_hint(line);
}

}  // namespace halin::detail
