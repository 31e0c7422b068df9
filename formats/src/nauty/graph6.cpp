// graph6: the upper triangle of the adjacency matrix, column by column.
#include <algorithm>
#include <array>
#include <bit>

#include "nauty/six_bit.hpp"

namespace halin::detail {
namespace {

Listing decode_graph6(std::string_view line, const Place& place) {
  BitReader bits(line, 0, place);
  const std::size_t n = bits.vertex_count();
  bits.require_bits(n * (n - 1) / 2, "graph6");
  Listing listing{Names(n, 0), {}, Repeats::normal};
  listing.arcs.reserve(2 * n);
  for (Vertex v = 1; v < n; ++v) {
    for (Vertex done = 0; done < v;) {
      const unsigned width = std::min(v - done, 32U);
      done += width;
      for (std::uint64_t ones = bits.take(width); ones != 0; ones ^= std::bit_floor(ones)) {
        listing.arcs.push_back({done - static_cast<Vertex>(std::bit_width(ones)), v});
      }
    }
  }
  if (bits.take(static_cast<unsigned>(bits.bits_left())) != 0) {
    const ReadOptions& options = place.source->options;
    if (options.format.empty() && extension_of(options.name) != "g6")
      place.fail(
          "as graph6 this line has bad padding; if it is an edge, put a space between its "
          "endpoints");
    place.note("this line is read as graph6, although its padding bits are not zero");
  }
  return listing;
}

// The edges in each byte. Any other byte counts as more than a line can have.
constexpr unsigned not_data = 1U << 12U;
constexpr std::array<std::uint16_t, 256> edges_in = [] {
  std::array<std::uint16_t, 256> table{};
  for (unsigned byte = 0; byte < table.size(); ++byte) {
    table[byte] = byte - 63 < 64 ? static_cast<std::uint16_t>(std::popcount(byte - 63)) : not_data;
  }
  return table;
}();

std::optional<Size> measure(std::string_view line) {
  if (line.ends_with('\n')) line.remove_suffix(1);
  const std::size_t n = line.empty() ? 63 : static_cast<unsigned char>(line[0]) - 63U;
  const std::size_t pairs = n * (n - 1) / 2;
  if (n > 62 || line.size() != 1 + (pairs + 5) / 6) return std::nullopt;
  std::size_t edges = 0;
  for (const char byte : line.substr(1)) edges += edges_in[static_cast<unsigned char>(byte)];
  if (edges >= not_data) return std::nullopt;
  const std::size_t padding = (1U << (6 * (line.size() - 1) - pairs)) - 1;
  if ((static_cast<std::size_t>(line.back() - 63) & padding) != 0) return std::nullopt;
  return Size{n, edges};
}

// The pair of vertices that each bit of a line stands for.
constexpr auto pair_at = [] {
  constexpr std::size_t most = SmallGraph::max_vertices;
  std::array<std::array<std::uint8_t, 2>, most*(most - 1) / 2> pairs{};
  std::size_t bit = 0;
  for (std::uint8_t v = 1; v < most; ++v) {
    for (std::uint8_t u = 0; u < v; ++u) pairs[bit++] = {u, v};
  }
  return pairs;
}();

// Ten bytes make a word, so that the loop over its ones seldom ends, which is what costs.
bool fill_from_graph6(std::string_view line, SmallGraph& graph) {
  const std::optional<Size> size = measure(line);
  if (!size) return false;
  graph.vertex_count = size->vertices;
  graph.edge_count = size->edges;
  std::fill_n(graph.neighbours.begin(), size->vertices, 0);
  const std::size_t end = line.size() - (line.ends_with('\n') ? 1 : 0);
  for (std::size_t at = 1; at < end;) {
    Word ones = 0;
    for (const std::size_t stop = std::min(at + 10, end); at < stop; ++at)
      ones = ones << 6U | static_cast<Word>(line[at] - 63);
    for (const std::size_t last_bit = 6 * (at - 1) - 1; ones != 0; ones = but_lowest(ones)) {
      const auto [u, v] = pair_at[last_bit - lowest(ones)];
      graph.neighbours[u] |= only(v);
      graph.neighbours[v] |= only(u);
    }
  }
  return true;
}

void write_graph6(Output& out, const Writing& it) {
  constexpr std::size_t largest = 100'000;  // That is under a gigabyte.
  const Graph& graph = it.graph;
  if (graph.vertex_count() > largest) {
    throw Diagnosed<std::domain_error>(
        {"",
         fmt::format("graph6 is written for up to {} vertices", largest),
         {{Suggestion::Action::write_as, "sparse6"}}});
  }
  it.note_if_names_are_lost(0);
  const std::size_t n = graph.vertex_count(), length = (n * (n - 1) / 2 + 5) / 6;
  const BitWriter size_field(out, n);
  // Each edge sets its own bit. A long line is made in blocks, so that it is never held whole.
  constexpr std::size_t longest_block = 1U << 24U;
  for (std::size_t start = 0; start < length; start += longest_block) {
    std::string block(std::min(longest_block, length - start), char{63});
    for (const auto [u, v] : graph.edges()) {
      const std::size_t higher = std::max(u, v), bit = higher * (higher - 1) / 2 + std::min(u, v);
      if (const std::size_t at = bit / 6 - start; at < block.size())
        block[at] = static_cast<char>(block[at] + (32 >> bit % 6));
    }
    out << block;
  }
  out << '\n';
}

}  // namespace

const Codec graph6_codec{decode_graph6, measure, fill_from_graph6};

extern const Format graph6_format{
    .name = "graph6",
    .extensions = "g6 graph6",
    .holds_many = true,
    .is_told_by_first_line = true,
    .sniff = [](const Sample& sample) { return sniff_six_bit(sample, 0); },
    .read = read_six_bit,
    .write = write_graph6};

}  // namespace halin::detail
