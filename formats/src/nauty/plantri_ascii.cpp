// `plantri -a`: n, a blank, and the rotations as runs of letters between commas. The letters go on
// past z, byte by byte.
#include <algorithm>

#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

bool is_letter_or_comma(unsigned char c) { return c >= 'a' || c == ','; }

Listing decode_plantri_ascii(std::string_view line, const Place& place) {
  const std::optional<std::uint64_t> n = to_integer(cut_word(line));
  line = trim(line);
  if (!n || !std::ranges::all_of(line, is_letter_or_comma)) {
    place.fail("expected a number of vertices and lists of letters, as `plantri -a` writes");
  }
  NumberedBuilder builder(place, *n, 1);
  std::uint64_t u = 1;
  for (const char c : line) {
    if (c == ',') {
      ++u;
    } else {
      builder.add_arc(u, static_cast<unsigned char>(c) - 96U);
    }
  }
  if (u != *n) place.fail("there are {} lists for {} vertices", u, *n);
  Listing listing = builder.finish(Repeats::rotations);
  if (*n <= 26) {
    std::vector<std::string> letters;
    for (char c = 'a'; letters.size() < *n; ++c) letters.emplace_back(1, c);
    listing.names = UncheckedNames::distinct(std::move(letters));
  }
  return listing;
}

const Codec codec{decode_plantri_ascii};

void read_plantri_ascii(Reader& reader) {
  Input& input = reader.input;
  input.stop_recording();
  while (!input.peek_filled_line().empty()) {
    const std::string_view line = input.take_line();
    reader.sink({input.place(), line, &codec});
  }
}

bool sniff_plantri_ascii(const Sample& sample) {
  const std::vector<std::string_view> lines = sample.lines();
  std::string_view line = lines.empty() ? "" : lines[0];
  const std::optional<std::uint64_t> n = to_integer(cut_word(line));
  line = trim(line);
  const auto lists = static_cast<std::uint64_t>(std::ranges::count(line, ',')) + 1;
  return n == lists && lists > 1 && std::ranges::all_of(line, is_letter_or_comma);
}

}  // namespace

extern const Format plantri_ascii_format{.name = "plantri-ascii",
                                         .extensions = "",
                                         .holds_many = true,
                                         .is_told_by_first_line = true,
                                         .sniff = sniff_plantri_ascii,
                                         .read = read_plantri_ascii};

}  // namespace halin::detail
