#include <filesystem>

#include "commands/commands.hpp"
#include "system/input_file.hpp"
#include "system/terminal.hpp"
#include "verify/verification.hpp"

namespace halin::cli {
namespace {

// --from is about the graphs only.
void verify_files(const std::string& kind, const std::string& graph_path,
                  const std::string& witness_path, ReadOptions options,
                  const std::function<void(const std::string&)>& report) {
  Input graph_input = open_input(graph_path, options);
  options.format.clear();
  Input witness_input = open_input(witness_path, options);
  verify(kind, graph_input, witness_input, report);
}

bool verifies_when_swapped(const Options& options) {
  const std::vector<std::string>& files = options.stream.files;
  std::error_code unknown;
  for (const std::string& file : files) {
    if (!std::filesystem::is_regular_file(file, unknown)) return false;
  }
  ReadOptions quiet = options.stream.read;
  quiet.note = ReadOptions{}.note;
  struct Answer {
    bool is_verified;
  };
  try {
    verify_files(options.kind, files[1], files[0], quiet,
                 [](const std::string& line) { throw Answer{line.starts_with("VERIFIED")}; });
  } catch (const Answer& first) {
    return first.is_verified;
  } catch (const ReadError&) {  // Nor does it work that way round.
  }
  return false;
}

}  // namespace

int verify_command(const Options& options) {
  const std::vector<std::string>& files = options.stream.files;
  if (files[0] == "-" && files[1] == "-")
    fail("only one of GRAPH and WITNESS can be standard input");
  bool has_verified = false;
  bool has_rejected = false;
  const auto hint = [&] {
    if (has_verified || !verifies_when_swapped(options)) return;
    tell(fmt::format("the graph comes first; try: halin verify {} {} {}", options.kind, files[1],
                     files[0]));
  };
  try {
    with_output(options.output, [&](Output& out) {
      verify_files(options.kind, files[0], files[1], options.stream.read,
                   [&](const std::string& line) {
                     (line.starts_with("VERIFIED") ? has_verified : has_rejected) = true;
                     out << line << '\n';
                   });
    });
  } catch (const ReadError& error) {
    tell(error.what());
    hint();
    return 2;
  }
  hint();
  return has_verified && !has_rejected ? 0 : 1;
}

}  // namespace halin::cli
