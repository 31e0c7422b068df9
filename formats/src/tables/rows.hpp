// The rows of a table, one after another: from lines of text, or from a printed value.
#pragma once

#include <memory>

#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "tables/row.hpp"

namespace halin::detail {

class Rows {
 public:
  explicit Rows(Input& input) : input_(input) {}
  virtual ~Rows() = default;

  /// Moves to the next row, past blank lines and comments. False at the end.
  virtual bool next() = 0;

  /// The place of `row`, which moves with it.
  virtual const Place& place() const = 0;

  /// Adds the rows that come next, as long as each is two plain numbers and nothing else.
  virtual void add_pairs_of_numbers(NamedBuilder& /*builder*/) {}

  /// What has been taken since the last call, if the input is recording.
  std::string take_bytes() { return input_.take_recording(); }

  Row row;

  // What was passed on the way to it, or to the end.
  std::size_t blank_lines = 0;
  std::vector<std::pair<std::size_t, std::string>> comments;  ///< Each with its line.
  bool follows_rule = false;                                  ///< Such as Markdown's |---|---|.

  bool follows_gap() const { return blank_lines > 0 || !comments.empty(); }

 protected:
  Input& input_;
};

/// How lines are cut into cells.
struct Dialect {
  char separator = ' ';    ///< A blank stands for any run of blanks, and - for any dash or arrow.
  std::size_t indent = 0;  ///< The empty columns on the left, which are dropped.
};

/// The separator that most lines of a text have. Blanks are the last resort.
char find_separator(const Sample& sample, bool may_be_blanks = true);

std::unique_ptr<Rows> rows_of_lines(Input& input, Dialect dialect);

/// Gives the rows of a table that is not made of lines, as often as it is asked.
using RowSource = std::function<std::unique_ptr<Rows>(Input&)>;

}  // namespace halin::detail
