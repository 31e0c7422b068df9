// Any bytes are graphs or a clear error, and the certificates of those graphs verify.
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include <halin/checker.hpp>
#include <halin/detail/certificate.hpp>
#include <halin/detail/format.hpp>

namespace {

void read_as(const std::string& format, const std::string& bytes) try {
  using namespace halin::detail;
  Input input({.format = format, .max_vertices = 1000}, bytes);
  read_records(input, [](const Record& record) {
    const halin::NamedGraph named = record.take_graph();
    Output out;
    write_certificate(out, named.graph, named.names);
    std::istringstream certificate{std::string(out.text())};
    if (!halin::checker::check(certificate, {}, [](const auto&) {})) std::abort();
  });
} catch (const halin::ReadError&) {  // A message is a right answer too.
}

}  // namespace

// Graphviz's reader keeps what it has allocated when it meets an error.
extern "C" const char* __lsan_default_suppressions() { return "leak:libcgraph\nleak:libcdt\n"; }

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  read_as("", bytes);
  read_as(std::string(halin::detail::formats()[size % halin::detail::formats().size()]->name),
          bytes);
  return 0;
}
