// The certificate checker: the whole trusted base of halin.
// docs/certificate.md specifies what it accepts, and why that proves the verdicts.
#pragma once

#include <functional>
#include <istream>
#include <optional>
#include <stdexcept>
#include <string>

namespace halin::checker {

/// The classes that a graph belongs to.
struct Verdict {
  bool halin = false, d3_reducible = false, wheel = false, dual_3_tree = false;
};

/// The judgement on one certificate.
struct Result {
  std::optional<Verdict> proved;  ///< Empty if the certificate is rejected.
  std::string line;               ///< What halin-check prints for it.
};

/// What to bind the certificates to, and what to refuse as too large.
struct Options {
  std::istream* graphs = nullptr;  ///< If set, the certificates must be about exactly these.
  std::string certificates_name = "certificates", graphs_name = "graphs";  ///< For messages.
  std::size_t max_vertices = 50'000'000;  ///< At most 1,000,000,000.
  std::size_t max_edges = 2'000'000'000;  ///< At most this default.
};

/// Input that is empty, malformed or past a limit. The message gives the place and the cause.
struct Unreadable : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Reports on each certificate in turn, and rejects once more if graphs are left over. Returns
/// whether nothing was rejected; throws Unreadable. Expected linear time.
bool check(std::istream& certificates, const Options& options,
           const std::function<void(const Result&)>& report);

}  // namespace halin::checker
