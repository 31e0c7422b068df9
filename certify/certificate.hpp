// Writes the certificate that docs/certificate.md specifies, piece by piece as it is made.
#pragma once

#include <halin/detail/names.hpp>
#include <halin/recognize.hpp>

namespace halin::detail {

enum class Witnesses { all, none };

/// One line. Returns the verdict that it claims.
Verdict write_certificate(Output& out, const NamedGraph& named, const Reduction& reduction,
                          Witnesses witnesses = Witnesses::all);

}  // namespace halin::detail
