// Writes the certificate that docs/certificate.md specifies, piece by piece as it is made.
#pragma once

#include <halin/certify.hpp>
#include <halin/detail/names.hpp>

namespace halin::detail {

/// One line. Returns the verdict that it claims.
Verdict write_certificate(Output& out, const Graph& graph, const Names& names,
                          Witnesses witnesses = Witnesses::all);

}  // namespace halin::detail
