#include "nauty/six_bit.hpp"

#include <algorithm>

#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

bool is_data(char c) { return static_cast<unsigned char>(c - 63) < 64; }

std::size_t header_length(std::string_view line) {
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
    if (line.starts_with(header)) return header.size();
  }
  return 0;
}

// The length of the lines at the start of `text` that hold nothing but graph6, less the last one,
// which an increment may need.
std::size_t run_of_graph6(std::string_view text) {
  constexpr std::size_t block = 128, longest = 1U << 16U;
  std::size_t plain = 0;
  for (; plain + block < std::min(text.size(), longest) && is_data(text[0]); plain += block) {
    unsigned char odd_pairs = 0;  // No branch, so that the loop is vectorised.
    for (std::size_t i = plain; i < plain + block; ++i) {
      const int is_sound =
          int{is_data(text[i])} | (int{text[i] == '\n'} & int{is_data(text[i + 1])});
      odd_pairs = static_cast<unsigned char>(odd_pairs + 1 - is_sound);
    }
    if (odd_pairs != 0) break;
  }
  const std::size_t last_end = text.substr(0, plain).rfind('\n');
  return last_end == std::string_view::npos ? 0 : text.substr(0, last_end).rfind('\n') + 1;
}

const Codec& codec_for(std::string_view line) {
  if (line[0] == ':') return sparse6_codec;
  return line[0] == '&' ? digraph6_codec : graph6_codec;
}

}  // namespace

BitReader::BitReader(std::string_view line, std::size_t prefix, const Place& place, bool has_size)
    : place_(place), data_(trim(line).substr(prefix)) {
  if (const auto* const odd = std::ranges::find_if_not(data_, is_data); odd != data_.end()) {
    place.fail("column {} has {}, which is not a byte of graph6 or sparse6{}",
               odd - line.data() + 1, excerpt({odd, 1}),
               place.position == 1
                   ? "; the names in an edge list need a space or a comma between them"
                   : "");
  }
  if (!has_size) return;
  const unsigned tildes = data_.starts_with("~~") ? 2 : unsigned{data_.starts_with('~')};
  data_.remove_prefix(tildes);
  const unsigned width = tildes == 0 ? 6 : 18 * tildes;
  if (bits_left() < width) place.fail("the line is cut off before its number of vertices");
  vertex_count_ = place.within_limit(take(width));
}

void BitReader::require_bits(std::uint64_t count, std::string_view format) const {
  if (data_.size() == (count + 5) / 6) return;
  place_.fail("the line is {}: {} on {} vertices has {} of edges, not {}",
              bits_left() < count ? "cut off" : "too long", format, vertex_count_,
              counted((count + 5) / 6, "byte", "bytes"), data_.size());
}

BitWriter::BitWriter(Output& out, std::size_t vertex_count) : out_(out) {
  const unsigned tildes = unsigned{vertex_count > 62} + unsigned{vertex_count > 258047};
  out << std::string_view("~~", tildes);
  put(vertex_count, tildes == 0 ? 6 : 18 * tildes);
}

bool sniff_six_bit(const Sample& sample, char prefix) {
  const std::vector<std::string_view> lines = sample.lines();
  if (lines.empty()) return prefix == 0 && sample.is_whole;
  std::string_view line = lines[0];
  if (header_length(line) > 0) return true;
  if (prefix != 0 && line[0] != prefix) return false;
  line.remove_prefix(prefix == 0 ? 0 : 1);
  if (std::ranges::all_of(line, is_data)) {
    // graph6 has no mark. Its length tells it from a word, and 63 vertices take 330 bytes.
    const bool is_long = line.size() >= 330 && line[0] != '[' && line[0] != '{';
    if (prefix != 0 || is_long || graph6_codec.measure(line)) return true;
  }
  return false;
}

bool resembles_graph6(const Sample& sample) {
  return sample.text.find_first_of(" \t,;") == std::string_view::npos;
}

void read_six_bit(Reader& reader) {
  Input& input = reader.input;
  const Place& place = input.place();
  input.stop_recording();
  std::string previous;  // Kept only if an incremental line may follow.
  for (std::string_view line = input.take_line(); !line.empty(); line = input.take_line()) {
    if (!is_data(line[0])) {
      const std::size_t header = header_length(line);
      if (place.position == 1) reader.header = line.substr(0, header);
      for (line.remove_prefix(header); !line.empty() && is_blank(line[0]);) line.remove_prefix(1);
      if (line.empty()) continue;
    }
    if (line[0] == ';') {
      if (previous.empty() || previous[0] == '&')
        place.fail("this incremental line has no graph before it");
      line = previous = apply_increment(codec_for(previous).decode(previous, place), line, place);
    } else if (input.peek(0).empty() || !is_data(input.peek(0)[0])) {
      previous = line;
    }
    reader.sink({place, line, &codec_for(line)});

    if (const std::size_t length = reader.takes_runs ? run_of_graph6(input.peek(0)) : 0) {
      const Place first{place.source, place.position + 1};
      const std::string_view run = input.take_lines(length);
      reader.sink({first, run, &graph6_codec, nullptr, place.position + 1 - first.position});
    }
  }
}

}  // namespace halin::detail
