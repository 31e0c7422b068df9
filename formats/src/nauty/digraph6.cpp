// digraph6: '&', and the whole adjacency matrix, row by row.
#include "nauty/six_bit.hpp"

namespace halin::detail {
namespace {

Listing decode_digraph6(std::string_view line, const Place& place) {
  BitReader bits(line, 1, place);
  const std::size_t n = bits.vertex_count();
  bits.require_bits(n * n, "digraph6");
  Listing listing{Names(n, 0), {}, Repeats::both_ends};
  for (Vertex u = 0; u < n; ++u) {
    for (Vertex v = 0; v < n; ++v) {
      if (bits.take(1) == 1) listing.arcs.push_back({u, v});
    }
  }
  return listing;
}

}  // namespace

const Codec digraph6_codec{decode_digraph6};

extern const Format digraph6_format{
    .name = "digraph6",
    .extensions = "d6 digraph6",
    .holds_many = true,
    .is_told_by_first_line = true,
    .sniff = [](const Sample& sample) { return sniff_six_bit(sample, '&'); },
    .read = read_six_bit};

}  // namespace halin::detail
