// sparse6: ':', and groups of a flag and a vertex u. The flag advances a current vertex v; then u
// moves v up to itself, or else is joined to it. A line with ';' toggles edges of the last graph.
#include <algorithm>
#include <bit>
#include <iterator>

#include "nauty/six_bit.hpp"

namespace halin::detail {
namespace {

unsigned vertex_width(std::size_t n) {
  return static_cast<unsigned>(std::bit_width(std::max<std::size_t>(n, 1) - 1));
}

bool by_higher_end(Edge a, Edge b) { return std::pair(a.v, a.u) < std::pair(b.v, b.u); }

// Each edge comes as {lower, higher}.
std::vector<Edge> take_edges(BitReader& bits, std::size_t n, const Place& place) {
  const unsigned width = vertex_width(n);
  std::vector<Edge> edges;
  edges.reserve(std::min(2 * n, bits.bits_left() / (width + 1)));
  std::size_t padding = bits.bits_left();
  for (Vertex v = 0; bits.bits_left() > width;) {
    v += static_cast<Vertex>(bits.take(1));
    const auto u = static_cast<Vertex>(bits.take(width));
    if (v >= n) break;
    if (u <= v) {
      edges.push_back({u, v});
      padding = bits.bits_left();
    }
    v = std::max(u, v);
  }
  // There is no edge count. Only the padding, all ones but perhaps the first, can show damage.
  if (padding >= 6 || (padding > 1 && !bits.ends_with_ones(static_cast<unsigned>(padding) - 1))) {
    place.fail("the line is cut off, or has extra bytes after its last edge");
  }
  return edges;
}

// The edges are {lower, higher}, and their higher ends ascend.
void write_edges(Output& out, std::size_t n, std::span<const Edge> edges) {
  const unsigned width = vertex_width(n);
  BitWriter bits(out << ':', n);
  Vertex current = 0;
  for (const auto [u, v] : edges) {
    if (v > current + 1) bits.put(std::uint64_t{1} << width | v, width + 1);
    bits.put((v == current + 1 ? std::uint64_t{1} << width : 0) | u, width + 1);
    current = v;
  }
  // Here padding with ones alone would read as a loop at the last vertex.
  if (n == std::size_t{1} << width && current + 2 == n && bits.padding() > width) bits.put(0, 1);
  bits.put((1U << bits.padding()) - 1, bits.padding());
  out << '\n';
}

Listing decode_sparse6(std::string_view line, const Place& place) {
  BitReader bits(line, 1, place);
  if (line.back() != '\n' && line.back() != '\r') {
    place.note("the last line has no line end; sparse6 cannot show whether it is cut off");
  }
  const std::size_t n = bits.vertex_count();
  return {Names(n, 0), take_edges(bits, n, place), Repeats::parallel_edges};
}

void write_sparse6(Output& out, const Writing& it) {
  it.note_if_names_are_lost(0);
  const Graph& graph = it.graph;
  Listing downwards{Names(graph.vertex_count(), 0), {}};
  downwards.arcs.reserve(graph.edge_count());
  for (const auto [u, v] : graph.edges())
    downwards.arcs.push_back({std::max(u, v), std::min(u, v)});
  const VertexLists lower = arcs_by_tail(downwards);
  std::vector<Edge>& edges = downwards.arcs;
  edges.clear();
  for (Vertex v = 0; v < lower.size(); ++v) {
    for (const Vertex u : lower[v]) edges.push_back({u, v});
    std::sort(edges.end() - std::ssize(lower[v]), edges.end(), by_higher_end);
  }
  write_edges(out, graph.vertex_count(), edges);
}

}  // namespace

std::string apply_increment(Listing previous, std::string_view line, const Place& place) {
  BitReader bits(line, 1, place, false);
  std::vector<Edge>& listed = previous.arcs;
  std::ranges::copy(take_edges(bits, previous.names.size(), place), std::back_inserter(listed));
  std::sort(listed.begin(), listed.end(), by_higher_end);
  std::vector<Edge> edges;
  for (const Edge edge : listed) {
    !edges.empty() && edges.back() == edge ? edges.pop_back() : edges.push_back(edge);
  }
  Output out;
  write_edges(out, previous.names.size(), edges);
  return std::string(out.text());
}

const Codec sparse6_codec{decode_sparse6};

extern const Format sparse6_format{
    .name = "sparse6",
    .extensions = "s6 sparse6",
    .holds_many = true,
    .is_told_by_first_line = true,
    .sniff = [](const Sample& sample) { return sniff_six_bit(sample, ':'); },
    .read = read_six_bit,
    .write = write_sparse6};

}  // namespace halin::detail
