// Any bytes are judged or a clear error. The Petersen graph is neither planar nor Hamiltonian, and
// has treewidth 4; the Frucht graph is planar. No witness may verify that says otherwise.
#include <cstdint>
#include <cstdlib>

#include "verify/verification.hpp"

namespace {

// The Petersen graph has independence number 4, domination number 3 and chromatic number 3.
void verify_as_solution(halin::detail::Problem problem, const std::string& bytes) try {
  using halin::detail::Problem;
  halin::detail::Input graph({}, "IheA@GUAo\n"), solution({.max_vertices = 1000}, bytes);
  halin::cli::verify_solutions(problem, "any", graph, solution, [problem](const auto& finding) {
    if (!finding.judgement.verified) return;
    const auto value = std::get<std::int64_t>(finding.assessment.value.value());
    if (problem == Problem::tour || (problem == Problem::independent_set ? value > 4 : value < 3))
      std::abort();
  });
} catch (const halin::ReadError&) {
}

}  // namespace

extern "C" const char* __lsan_default_suppressions() { return "leak:libcgraph\nleak:libcdt\n"; }

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace halin;
  using namespace halin::cli;
  verify_as_solution(static_cast<detail::Problem>(size % 4), std::string(data, data + size));
  const ReadOptions options{.max_vertices = 1000};
  const std::string kind = verifiable_kinds()[size % verifiable_kinds().size()];
  const auto is_false = [&](const std::string& line) {
    if (kind == "certificate" || kind == "explanation")
      return line.find("=yes") != std::string::npos;
    return kind != "tree-decomposition" || std::stoi(line.substr(line.rfind('=') + 1)) < 4;
  };
  try {
    detail::Input graph(options, kind == "kuratowski" ? "KhCKM?_EGK?L\n" : "IheA@GUAo\n");
    detail::Input witness(options, std::string(data, data + size));
    verify(kind, graph, witness, [&](const WitnessResult& finding) {
      const std::string& line = finding.line;
      if (line.starts_with("VERIFIED") && is_false(line)) std::abort();
    });
  } catch (const ReadError&) {  // A message is a right answer too.
  }
  return 0;
}
