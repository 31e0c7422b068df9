// Matrix Market: a square matrix whose entries off the diagonal, unless 0, are the edges.
#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

// Network Repository's files have one percent sign.
bool sniff_matrix_market(const Sample& sample) {
  std::string_view text = sample.text;
  return is_among(lower_case(cut_word(text)), "%%matrixmarket %matrixmarket");
}

struct Banner {
  bool is_dense, is_general, is_skew;
  int values;  // The numbers in an entry, after its indices.
};

Banner read_banner(Tokens& tokens) {
  const auto one_of = [&tokens](std::string_view choices) {
    std::string word = lower_case(tokens.word());
    if (!is_among(word, choices)) {
      tokens.fail_expecting(fmt::format("one of '{}'", choices), word);
    }
    return word;
  };
  tokens.next_line();
  one_of("%%matrixmarket %matrixmarket");
  one_of("matrix");
  const bool is_dense = one_of("coordinate array") == "array";
  const std::string field =
      one_of(is_dense ? "integer unsigned-integer real double complex"
                      : "pattern integer unsigned-integer real double complex");
  const std::string symmetry = one_of("general symmetric skew-symmetric hermitian");
  return {is_dense, symmetry == "general", symmetry == "skew-symmetric",
          int{field != "pattern"} + int{field == "complex"}};
}

std::vector<std::uint64_t> integers_of(std::string_view line) {
  std::vector<std::uint64_t> numbers;
  while (const std::optional<std::uint64_t> number = to_integer(cut_word(line)))
    numbers.push_back(*number);
  return trim(line).empty() ? numbers : std::vector<std::uint64_t>();
}

// The rows and the entries. Some files have them in the last comment, and start with an entry.
std::pair<std::uint64_t, std::uint64_t> read_size(Input& input, const Banner& banner) {
  const std::size_t length = banner.is_dense ? 2 : 3;
  std::vector<std::uint64_t> size;
  while (input.peek_filled_line().starts_with('%'))
    size = integers_of(trim(input.take_line()).substr(1));
  const std::vector<std::uint64_t> next = integers_of(input.peek_filled_line());
  const bool is_entry = size.size() == length && size[0] == size[1] &&
                        (next.size() != length || next[0] != next[1] || next[0] < size[0]);
  if (!is_entry) size = integers_of(input.take_line());
  if (size.size() != length) input.place().fail("expected the size of the matrix");
  if (size[0] != size[1]) input.place().fail("the matrix is not square");
  return {size[0], banner.is_dense ? 0 : size[2]};
}

void read_matrix_market(Reader& reader) {
  const Place& place = reader.input.place();
  Tokens tokens(reader.input);
  const Banner banner = read_banner(tokens);
  const std::optional<WeightRequest>& request = place.source->weight_request;
  if (banner.is_skew && request && request->of == Weighted::edges)
    refuse_weights(place, "a skew-symmetric matrix gives each edge two different weights");
  const auto [n, entries] = read_size(reader.input, banner);
  NumberedBuilder builder(place, n, 1);

  const auto next_entry = [&] {
    if (!tokens.next_line("%")) place.fail("the matrix is cut off");
  };
  const auto add_entry = [&](std::uint64_t row, std::uint64_t column) {
    const std::string_view values = tokens.rest();
    bool is_edge = banner.values == 0;
    for (int i = 0; i < banner.values; ++i) {
      // Whether an infinite distance, or a missing one, is an edge cannot be told.
      const double value = tokens.real("a finite value");
      if (value != 0 && value != 1) note_weights(place);
      is_edge = is_edge || value != 0;
    }
    tokens.require_line_end();
    if (is_edge && row == column) place.note("the diagonal is dropped");
    if (!is_edge || row == column) return;
    builder.add_arc(row, column);
    if (!values.empty()) builder.add_weight(values);
  };
  for (std::uint64_t left = entries; left > 0; --left) {
    next_entry();
    const std::uint64_t row = tokens.integer("a row");
    add_entry(row, tokens.integer("a column"));
  }
  for (std::uint64_t column = 1; banner.is_dense && column <= n; ++column) {
    for (auto row = banner.is_general ? 1 : column + unsigned{banner.is_skew}; row <= n; ++row) {
      next_entry();
      add_entry(row, column);
    }
  }
  if (tokens.next_line("%")) place.fail("there are more entries than are declared");
  reader.emit(builder.finish(banner.is_general ? Repeats::both_ends : Repeats::noted));
}

}  // namespace

extern const Format matrix_market_format{
    .name = "mtx", .extensions = "mtx", .sniff = sniff_matrix_market, .read = read_matrix_market};

}  // namespace halin::detail
