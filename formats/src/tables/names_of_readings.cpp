// The names of the readings. None has a signature or a `read` of its own: choose.cpp sees to them.
#include "tables/writers.hpp"

namespace halin::detail {

extern const Format edge_list_format{.name = "edgelist",
                                     .extensions = "edgelist edges el",
                                     .writes_weights = true,
                                     .write = write_edge_list};
extern const Format tsv_format{
    .name = "tsv", .extensions = "tsv", .writes_weights = true, .write = write_tsv};
extern const Format csv_format{
    .name = "csv", .extensions = "csv", .writes_weights = true, .write = write_csv};
extern const Format table_format{.name = "table", .extensions = ""};
extern const Format counted_format{.name = "counted", .extensions = ""};
extern const Format adjlist_format{.name = "adjlist", .extensions = "adjlist"};
extern const Format rows_format{.name = "rows", .extensions = ""};
extern const Format metis_format{.name = "metis", .extensions = "graph metis"};
extern const Format matrix_format{
    .name = "matrix", .extensions = "mat", .holds_many = true, .write = write_matrix};

}  // namespace halin::detail
