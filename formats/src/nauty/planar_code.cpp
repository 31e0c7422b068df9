// planar_code: binary. A graph is n, and then each vertex's rotation and a 0, numbered from 1.
// Entries have one byte; two after a zero byte; four after three zero bytes.
#include <algorithm>
#include <bit>
#include <cstring>

#include <halin/detail/format.hpp>
#include <halin/witnesses.hpp>

#include "builders.hpp"
#include "rotation_writers.hpp"

namespace halin::detail {
namespace {

using std::endian;

// The zero bytes before n are one fewer than the width.
std::size_t width_of(std::string_view record) {
  if (record[0] != 0) return 1;
  return record.starts_with(std::string_view("\0\0\0", 3)) ? 4 : 2;
}

std::uint32_t entry(std::string_view bytes, std::size_t at, std::size_t width, endian order) {
  std::uint32_t value = 0;
  for (std::size_t i = 0; i < width; ++i) {
    const char byte = bytes[at + (order == endian::big ? i : width - 1 - i)];
    value = value << 8U | static_cast<unsigned char>(byte);
  }
  return value;
}

template <endian Order>
Listing decode_planar_code(std::string_view record, const Place& place) {
  const std::size_t width = width_of(record);
  const std::size_t n = entry(record, width - 1, width, Order);
  Listing listing{Names(place.within_limit(n), 1), {}, Repeats::rotations};
  listing.arcs.reserve(record.size() / width);
  Vertex u = 0;
  for (std::size_t at = 2 * width - 1; at < record.size(); at += width) {
    const std::uint32_t number = entry(record, at, width, Order);
    if (number == 0) {
      ++u;
    } else {
      listing.arcs.push_back({u, number - 1});
    }
  }
  return listing;
}

// The graph is simple if its matrix has no entry twice or on the diagonal, and equals its
// transpose. No branch waits for the end of a rotation, which cannot be foreseen.
bool fill_from_planar_code(std::string_view record, SmallGraph& graph) {
  const std::size_t n = static_cast<unsigned char>(record[0]);
  if (n == 0 || n > SmallGraph::max_vertices) return false;
  std::array<Word, SmallGraph::max_vertices + 1> listers;  // By the number, from 1, that they list.
  std::fill_n(listers.begin(), n + 1, 0);
  Word row = 0, faults = 0;
  Vertex u = 0;
  for (const char byte : record.substr(1)) {
    const Vertex number = static_cast<unsigned char>(byte);
    const Word listed = only(number) >> 1U;
    faults |= row & listed;
    graph.neighbours[u] = row |= listed;
    listers[number] |= only(u);
    row &= -Word{number != 0};
    u += Vertex{number == 0};
  }
  for (Vertex v = 0; v < n; ++v)
    faults |= (graph.neighbours[v] ^ listers[v + 1]) | (listers[v + 1] & only(v));
  graph.vertex_count = n;
  graph.edge_count = (record.size() - 1 - n) / 2;
  return faults == 0;
}

const Codec big_endian{decode_planar_code<endian::big>, nullptr, fill_from_planar_code, 1};
const Codec little_endian{decode_planar_code<endian::little>, nullptr, fill_from_planar_code, 1};

// The length of the next record, or why it is none.
struct RecordLength {
  std::size_t length = 0;
  std::string fault = {};
  std::vector<Suggestion> suggestions = {};
};

// The length of a record on 1 to 127 vertices, if it is all there and in range; otherwise 0. It
// takes eight bytes at a time by hand, as g++ 12 miscounts zeros when it vectorises such a loop.
std::size_t length_of_short_record(std::string_view bytes) {
  const auto n = static_cast<unsigned char>(bytes[0]);
  constexpr Word ones = 0x0101010101010101;
  std::size_t at = 1, ended = 0;
  for (Word word = 0; at + sizeof word <= bytes.size(); at += sizeof word) {
    std::memcpy(&word, &bytes[at], sizeof word);
    const auto bytes_above = [word](Word bound) {
      return (((word & 127 * ones) + (127 - bound) * ones) | word) >> 7U & ones;
    };
    const std::size_t zeros = (bytes_above(0) ^ ones) * ones >> 56U;
    if (bytes_above(n) != 0 || ended + zeros >= n) break;
    ended += zeros;
  }
  for (; ended < n; ++at) {
    if (at == bytes.size() || static_cast<unsigned char>(bytes[at]) > n) return 0;
    ended += std::size_t{bytes[at] == 0};
  }
  return at;
}

RecordLength next_extent(Input& input, endian order) {
  std::string_view bytes = input.peek(1)[0] == 0 ? input.peek(3) : input.peek(1);
  const std::size_t width = width_of(bytes);
  const std::size_t limit = input.source()->options.max_vertices;
  if (width == 1 && static_cast<unsigned char>(bytes[0]) <= std::min<std::size_t>(limit, 127)) {
    if (const std::size_t length = length_of_short_record(bytes)) return {length};
  }
  std::size_t n = 0;
  std::size_t at = width - 1;
  for (std::size_t ended = 0; n == 0 || ended < n; at += width) {
    if (at + width > bytes.size()) bytes = input.peek(at + width);
    if (at + width > bytes.size()) return {0, "the graph is cut off"};
    const std::uint32_t number = entry(bytes, at, width, order);
    if (n == 0) {
      n = number;
      if (n == 0) return {0, "a graph in planar_code has at least one vertex"};
      if (n > limit)
        return {
            0, fmt::format("{} vertices exceed the limit", n), {{Suggestion::Action::raise_limit}}};
    } else if (number > n) {
      return {0, fmt::format("there is no vertex {} in a graph on {}", number, n)};
    } else if (number == 0) {
      ++ended;
    }
  }
  return {at};
}

// Under the plain header nauty writes big-endian, and some other programs their machine's order.
endian order_that_fits(Input& input, const Place& place) {
  const auto fits = [&](endian order, const Codec& codec) {
    const std::size_t length = next_extent(input, order).length;
    return length > 0 && !one_way_arc(codec.decode(input.peek(length).substr(0, length), place));
  };
  if (fits(endian::big, big_endian) || !fits(endian::little, little_endian)) return endian::big;
  place.note("the header names no byte order, and only little-endian fits");
  return endian::little;
}

void read_planar_code(Reader& reader) {
  Input& input = reader.input;
  input.source()->is_binary = true;
  input.stop_recording();
  std::optional<endian> order;
  while (!input.peek(1).empty()) {
    const Place place{input.source().get(), input.place().position + 1};
    // As a graph this would be on 62 vertices, with a neighbour 112. `cat` repeats headers.
    if (input.peek(1)[0] == '>' && input.peek(3).starts_with(">>p")) {
      const std::string_view ahead = input.peek(18).substr(0, 18);
      const std::string_view header = ahead.substr(0, ahead.find("<<") + 2);
      order.reset();
      if (header == ">>planar_code le<<") order = endian::little;
      if (header == ">>planar_code be<<") order = endian::big;
      if (!order && header != planar_code_header)
        place.fail("an unknown header {}", excerpt(ahead));
      if (place.position == 1) reader.header = header;
      input.take(header.size());
      continue;
    }
    if (!order && input.peek(1)[0] == 0) order = order_that_fits(input, place);
    const auto [length, fault, suggestions] = next_extent(input, order.value_or(endian::big));
    if (length == 0) place.fail_with(suggestions, fault);
    reader.sink(
        {place, input.take(length), order == endian::little ? &little_endian : &big_endian});
  }
}

bool sniff_planar_code(const Sample& sample) {
  if (sample.text.starts_with(">>planar_code")) return true;
  if (sample.text.find('\0') == std::string_view::npos) return false;
  // Without a header, the first rotation must be of vertices up to n.
  const std::string_view first = sample.text.substr(0, sample.text.find('\0'));
  const auto is_vertex = [&](unsigned char c) { return c <= static_cast<unsigned char>(first[0]); };
  return std::ranges::all_of(first, is_vertex);
}

void write_embedded(Output& out, const Writing& it) {
  if (it.graph.vertex_count() == 0)
    throw std::domain_error("planar_code cannot hold the graph with no vertex");
  const Reduction reduction = reduce(it.graph);
  const std::optional<VertexLists> rotations =
      reduction.kernel().is_k4() || it.embed == nullptr ? embedding(reduction) : it.embed(it.graph);
  if (!rotations)
    throw std::domain_error("planar_code cannot hold this graph, which is not planar");
  it.note_if_names_are_lost(1);
  write_planar_code(out, *rotations);
}

}  // namespace

void write_planar_code(Output& out, const VertexLists& rotations) {
  const std::size_t n = rotations.size();
  const unsigned width = n > 65535 ? 4 : 1 + unsigned{n > 255};
  const auto put = [&](std::size_t number) {
    for (unsigned i = width; i-- > 0;) out << static_cast<char>(number >> (8 * i));
  };
  out << std::string_view("\0\0\0", width - 1);
  put(n);
  for (Vertex v = 0; v < n; ++v) {
    for (const Vertex w : rotations[v]) put(w + 1);
    put(0);
  }
}

extern const Format planar_code_format{.name = "planar_code",
                                       .extensions = "pc plc planar_code",
                                       .holds_many = true,
                                       .is_told_by_first_line = true,
                                       .sniff = sniff_planar_code,
                                       .read = read_planar_code,
                                       .write = write_embedded,
                                       .header = planar_code_header};

}  // namespace halin::detail
