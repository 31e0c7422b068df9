// Every graph format. Where several say yes to an input, the first one wins.
#include <array>

#include <halin/detail/format.hpp>

namespace halin::detail {

// clang-format off
#define HALIN_FORMATS(ROW) \
  ROW(graph6) ROW(sparse6) ROW(digraph6) ROW(planar_code) ROW(plantri_ascii) ROW(graphml) \
  ROW(gexf) ROW(node_link) ROW(dictionary) ROW(pairs) ROW(gml) ROW(dot) ROW(matrix_market) \
  ROW(pajek) ROW(dimacs) ROW(pace) ROW(hcp) ROW(planarity) ROW(listg) ROW(colon_lists) \
  ROW(matrix) ROW(adjlist) ROW(edge_list) ROW(tsv) ROW(csv) ROW(table) ROW(counted) ROW(rows) \
  ROW(metis)
// clang-format on

#define HALIN_DECLARE(name) extern const Format name##_format;
#define HALIN_ADDRESS(name) &name##_format,

HALIN_FORMATS(HALIN_DECLARE)

std::span<const Format* const> formats() {
  static constexpr std::array all{HALIN_FORMATS(HALIN_ADDRESS)};
  return all;
}

}  // namespace halin::detail
