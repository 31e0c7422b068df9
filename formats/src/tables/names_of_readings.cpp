// The names of the readings. None has a signature or a `read` of its own: choose.cpp sees to them.
#include <halin/detail/format.hpp>

namespace halin::detail {
namespace {

void write_edge_list(Output& out, const Graph& graph, char separator) {
  if (const std::vector<Vertex> lone = isolated_vertices(graph); !lone.empty()) {
    throw std::domain_error(
        fmt::format("an edge list cannot hold the isolated vertex {}", lone[0]));
  }
  for (const auto [u, v] : graph.edges()) out << u << separator << v << '\n';
}

}  // namespace

extern const Format edge_list_format{
    .name = "edgelist",
    .extensions = "edgelist edges el",
    .write = [](Output& out, const Graph& graph) { write_edge_list(out, graph, ' '); }};

extern const Format tsv_format{
    .name = "tsv", .extensions = "tsv", .write = [](Output& out, const Graph& graph) {
      write_edge_list(out, graph, '\t');
    }};

extern const Format csv_format{
    .name = "csv", .extensions = "csv", .write = [](Output& out, const Graph& graph) {
      write_edge_list(out << "Source,Target\n", graph, ',');
    }};

extern const Format table_format{.name = "table", .extensions = ""};
extern const Format pairs_format{.name = "pairs", .extensions = ""};
extern const Format counted_format{.name = "counted", .extensions = ""};
extern const Format adjlist_format{.name = "adjlist", .extensions = "adjlist"};
extern const Format rows_format{.name = "rows", .extensions = ""};
extern const Format metis_format{.name = "metis", .extensions = "graph metis"};
extern const Format matrix_format{.name = "matrix", .extensions = "mat", .holds_many = true};

}  // namespace halin::detail
