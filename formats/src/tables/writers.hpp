// Writing tables. Each is read back first, since a table does not say what it is.
#pragma once

#include <halin/detail/format.hpp>

namespace halin::detail {

/// A first line with this and a format's name names the format of the file.
constexpr std::string_view format_comment = "# halin: ";

void write_edge_list(Output& out, const Writing& it);
void write_tsv(Output& out, const Writing& it);
void write_csv(Output& out, const Writing& it);
void write_matrix(Output& out, const Writing& it);

}  // namespace halin::detail
