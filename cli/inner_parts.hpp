// The program does its streams with the libraries' inner parts, which spare a graph the copies and
// the decoding that the public calls make. It is built with them, so it needs no promise.
#pragma once

namespace halin::detail {}

namespace halin::cli {
using namespace detail;
}  // namespace halin::cli
