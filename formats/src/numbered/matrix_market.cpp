// Matrix Market: a square matrix whose entries off the diagonal, unless 0, are the edges.
#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

bool sniff_matrix_market(const Sample& sample) {
  return lower_case(trim(sample.text).substr(0, 14)) == "%%matrixmarket";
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
  one_of("%%matrixmarket");
  one_of("matrix");
  const bool is_dense = one_of("coordinate array") == "array";
  const std::string field =
      one_of(is_dense ? "integer real complex" : "pattern integer real complex");
  const std::string symmetry = one_of("general symmetric skew-symmetric hermitian");
  return {is_dense, symmetry == "general", symmetry == "skew-symmetric",
          int{field != "pattern"} + int{field == "complex"}};
}

void read_matrix_market(Reader& reader) {
  const Place& place = reader.input.place();
  Tokens tokens(reader.input);
  const Banner banner = read_banner(tokens);
  tokens.next_line("%");
  const std::uint64_t n = tokens.integer("the number of rows");
  if (tokens.integer("the number of columns") != n) place.fail("the matrix is not square");
  NumberedBuilder builder(place, n, 1);

  const auto next_entry = [&] {
    if (!tokens.next_line("%")) place.fail("the matrix is cut off");
  };
  const auto add_entry = [&](std::uint64_t row, std::uint64_t column) {
    bool is_edge = banner.values == 0;
    for (int i = 0; i < banner.values; ++i) {
      const double value = tokens.real("a value");
      if (value != 0 && value != 1) note_weights(place);
      is_edge = is_edge || value != 0;
    }
    tokens.require_line_end();
    if (is_edge && row == column) place.note("the diagonal is dropped");
    if (is_edge && row != column) builder.add_arc(row, column);
  };
  for (std::uint64_t left = banner.is_dense ? 0 : tokens.integer("the number of entries"); left > 0;
       --left) {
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
  if (tokens.next_line("%")) place.fail("more entries than are declared");
  reader.emit(builder.finish(banner.is_general ? Repeats::both_ends : Repeats::noted));
}

}  // namespace

extern const Format matrix_market_format{
    .name = "mtx", .extensions = "mtx", .sniff = sniff_matrix_market, .read = read_matrix_market};

}  // namespace halin::detail
