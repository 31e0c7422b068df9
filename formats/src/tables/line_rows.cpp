#include <algorithm>
#include <set>

#include "tables/rows.hpp"

namespace halin::detail {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view comment_marks = "#%";

bool is_separator_hint(std::string_view line) {
  return line.size() <= 5 && lower_case(line).starts_with("sep=");
}

// Outside quotes and tuples. A lone quote or bracket is part of a name.
bool has_free(std::string_view line, char separator) {
  bool is_quoted = false;
  int depth = 0;
  for (const char c : line) {
    if (c == separator && !is_quoted && depth == 0) return true;
    if (c == '"') is_quoted = !is_quoted;
    if (!is_quoted) depth += int{c == '('} - int{c == ')'};
  }
  return (is_quoted || depth != 0) && line.find(separator) != nowhere;
}

// Then an empty cell between two tabs has a meaning.
bool is_grid_of_tabs(const Sample& sample) {
  std::set<std::ptrdiff_t> counts;
  for (std::string_view rest = sample.text; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    if (line.find('\t') != nowhere) counts.insert(std::ranges::count(line, '\t'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  }
  return counts.size() == 1 && *counts.begin() > 2;
}

bool has_blank(std::string_view text) { return std::ranges::any_of(text, is_blank); }

// "0 1 2,5" has a decimal comma, and "0,0 0,1" or "(0, 0) (0, 1)" has coordinates for names.
// R prints "[1,]" before a row.
bool is_rather_blanks(std::string_view line) {
  const Row row(line, ' ');
  if (row.has_open_quote()) return false;
  if (line[0] == '(' && tuple_length(line, ' ') > 0) return true;
  if (row[0].starts_with('[') && row[0].ends_with(",]")) return true;
  const auto is_number = [](std::string_view field) {
    return is_digit(field.front()) && is_digit(field.back());
  };
  const auto has_comma = [&](std::size_t i) { return row[i].find(',') != nowhere; };
  return row.size() >= 2 && !row[0].empty() && !row[1].empty() && is_number(row[0]) &&
         is_number(row[1]) && has_comma(0) == has_comma(1);
}

bool is_fence(std::string_view line) { return line.starts_with("```"); }

bool is_rule(std::string_view line) {
  return line.find("---") != nowhere && line.find_first_not_of("-+|: \t") == nowhere;
}

class LineRows : public Rows {
 public:
  LineRows(Input& input, Dialect dialect) : Rows(input), dialect_(dialect) {}

  const Place& place() const override { return input_.place(); }

  bool next() override {
    blank_lines = 0;
    comments.clear();
    follows_rule = false;
    for (std::string_view line = input_.take_line(); !line.empty(); line = input_.take_line()) {
      if (line.starts_with("\xEF\xBB\xBF")) line.remove_prefix(3);  // Two files were joined.
      if (passes_over(trim(line))) continue;
      row.assign(line, dialect_.separator);
      row.position = place().position;
      row.require_sound(place());
      if (row.next_filled() < dialect_.indent && row.next_filled() + 1 < row.size()) {
        place().fail("this row starts further left than those above it");
      }
      row.drop_first(std::min(dialect_.indent, row.next_filled()));
      return true;
    }
    return false;
  }

  // Nearly every line of a large file is of this kind, so it is read without being cut into cells.
  void add_pairs_of_numbers(NamedBuilder& builder) override {
    while (dialect_.indent == 0 && add_pair_of_numbers(builder)) {
    }
  }

 private:
  bool passes_over(std::string_view line) {
    const auto is_void = [this](char c) {
      return c == dialect_.separator || c == '"' || is_blank(c);
    };
    if (std::ranges::all_of(line, is_void)) {
      ++blank_lines;
    } else if (comment_marks.find(line[0]) != nowhere) {
      comments.emplace_back(place().position, line);
    } else if (is_rule(line)) {
      follows_rule = true;
    } else {
      return is_separator_hint(line) || is_fence(line);
    }
    return true;
  }

  bool add_pair_of_numbers(NamedBuilder& builder) {
    const std::string_view ahead = input_.peek(0);
    constexpr std::size_t longest_line = 48;
    if (ahead.size() < longest_line) return false;
    const char* at = ahead.data();
    const auto number = [&at](std::uint64_t& value) {
      const char* const start = at;
      for (value = 0; is_digit(*at) && at - start < 18; ++at) {
        value = 10 * value + static_cast<std::uint64_t>(*at - '0');
      }
      return at != start && (*start != '0' || at == start + 1);
    };
    std::uint64_t u = 0;
    std::uint64_t v = 0;
    if (!number(u) || (*at != dialect_.separator && (*at != '\t' || dialect_.separator != ' ')))
      return false;
    ++at;
    if (!number(v)) return false;
    if (dialect_.separator == ' ' && std::string_view(at, 3) == " {}") at += 3;
    if (*at == '\r') ++at;
    if (*at != '\n') return false;
    input_.take_line(static_cast<std::size_t>(at + 1 - ahead.data()));
    builder.add_arc(u, v);
    return true;
  }

  Dialect dialect_;
};

}  // namespace

char find_separator(const Sample& sample, bool may_be_blanks) {
  std::vector<std::string_view> lines = sample.lines(comment_marks);
  std::erase_if(lines, [](std::string_view line) { return is_rule(line) || is_fence(line); });
  if (!lines.empty() && is_separator_hint(lines[0]))
    return lines[0].size() == 5 ? lines[0].back() : '\t';
  for (const char separator : {'\t', ';', ',', '|'}) {
    std::size_t split = 0, lone = 0;  // A lone word tells nothing.
    bool has_names_with_blanks = false;
    for (const std::string_view line : lines) {
      if (line.find_first_of(" \t;,|") == nowhere) ++lone;
      if (!has_free(line, separator)) continue;
      const Row row(line, separator);
      if (row.size() != 1) ++split;
      has_names_with_blanks = has_names_with_blanks || std::ranges::any_of(row, has_blank);
    }
    if (2 * split < lines.size() - lone || split == 0) continue;
    if (!may_be_blanks) return separator;
    if (separator == ',' && (is_rather_blanks(lines.back()) || is_rather_blanks(lines[0])))
      continue;
    // Tabs and blanks are often mixed, and differ only if a name has a blank or a title stands out.
    if (separator == '\t' && !has_names_with_blanks && to_integer(Row(lines[0], ' ')[0]) &&
        !is_grid_of_tabs(sample))
      break;
    return separator;
  }
  const auto is_joined = [](std::string_view line) {
    return line.find_first_of(" \t") == nowhere && split_at_dashes(line).size() == 2;
  };
  if (2 * std::ranges::count_if(lines, is_joined) > std::ssize(lines)) return '-';
  return may_be_blanks ? ' ' : ',';
}

std::unique_ptr<Rows> rows_of_lines(Input& input, Dialect dialect) {
  return std::make_unique<LineRows>(input, dialect);
}

}  // namespace halin::detail
