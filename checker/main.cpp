// The program halin-check.
#include <charconv>
#include <deque>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>

#include <unistd.h>

#include "steps.hpp"
#include "version.hpp"

namespace halin::checker {
namespace {

constexpr const char* help = R"(Usage: halin-check [CERTIFICATE] [OPTION...]
Checks the certificates that `halin certify` writes, from a file or from standard input.

  --graph FILE      Check that they are about the graphs in FILE (graph6, sparse6 or an edge list)
  --require CLASS   Exit with 1 unless every graph is in CLASS, which is halin, d3-reducible,
                    wheel or dual-3-tree
  --max-vertices N  Refuse graphs with more than N vertices (default 50000000)
  --help            Print this text
  --version         Print the version

Example: halin certify graphs.g6 | halin-check --graph graphs.g6
The exit code is 0 if all certificates are valid, 1 if one is false or --require is not met,
and 2 for an error.
)";

std::istream& open(std::string& path, std::ifstream& file) {
  if (path == "-") {
    expect(isatty(STDIN_FILENO) == 0, "the input is a terminal; name a file, or use a pipe");
    path = "standard input";
    return std::cin;
  }
  file.open(path, std::ios::binary);
  expect(file.is_open() && !std::filesystem::is_directory(path), "cannot open the file ", path);
  return file;
}

// The value of each flag, which follows it or its '='. The certificate's path is the value of "".
std::map<std::string, std::string> values_of_flags(std::deque<std::string> words) {
  std::map<std::string, std::string> values;
  for (; !words.empty(); words.pop_front()) {
    std::string flag;
    if (words.front().starts_with("--")) {
      const std::size_t equals = words.front().find('=');
      flag = words.front().substr(0, equals);
      if (equals == std::string::npos) {
        words.pop_front();
      } else {
        words.front().erase(0, equals + 1);
      }
    }
    expect(flag.empty() || flag == "--graph" || flag == "--require" || flag == "--max-vertices",
           "unexpected option ", flag, "; see --help");
    expect(!words.empty(), flag, " needs a value");
    expect(!values.contains(flag), "there is one argument too many: ", words.front(),
           "; a graph goes after --graph");
    values[flag] = words.front();
  }
  return values;
}

std::size_t limit_from(const std::string& text) {
  std::size_t limit = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), limit);
  expect(error == std::errc{} && *end == '\0', "--max-vertices needs a number");
  return limit;
}

int run(std::map<std::string, std::string> given) {
  Options options{.certificates_name = given.contains("") ? given[""] : "-"};
  if (given.contains("--max-vertices")) options.max_vertices = limit_from(given["--max-vertices"]);
  const Answer required = given.contains("--require") ? answer_about(given["--require"]) : nullptr;

  std::ifstream certificate_file, graph_file;
  std::istream& certificates = open(options.certificates_name, certificate_file);
  if (given.contains("--graph")) {
    options.graphs_name = given["--graph"];
    options.graphs = &open(options.graphs_name, graph_file);
  }
  expect(options.graphs != &certificates, "only one input can be standard input");

  std::size_t unmet = 0;
  const bool verified = check(certificates, options, [&](const Result& result) {
    std::cout << result.line << '\n';
    if (required != nullptr && result.proved && !(*result.proved.*required)) ++unmet;
  });
  if (unmet > 0)
    std::cerr << "halin-check: --require is not met by " << unmet << " of the graphs\n";
  return verified && unmet == 0 ? 0 : 1;
}

// Only alone: beside a certificate, --help and --version would exit 0 without having looked at it.
int respond(const std::deque<std::string>& words) {
  const std::string alone = words.size() == 1 ? words[0] : "";
  if (alone == "--help" || alone == "-h") {
    std::cout << help;
  } else if (alone == "--version") {
    std::cout << "halin-check " HALIN_VERSION "\n";
  } else {
    return run(values_of_flags(words));
  }
  return 0;
}

}  // namespace
}  // namespace halin::checker

int main(int argc, char** argv) try {
  std::ios::sync_with_stdio(false);
  const int status = halin::checker::respond({argv + 1, argv + argc});
  halin::checker::expect(std::cout.flush().good(), "cannot write to standard output");
  return status;
} catch (const std::bad_alloc&) {
  std::cerr << "halin-check: out of memory\n";
  return 2;
} catch (const halin::checker::PastLimit& error) {
  std::cerr << "halin-check: " << error.what() << "; see --max-vertices\n";
  return 2;
} catch (const halin::checker::UnknownFormat& error) {
  std::cerr << "halin-check: " << error.what()
            << "; --graph reads graph6, sparse6, and edge lists with no header and no space in a "
               "name: see `halin convert`\n";
  return 2;
} catch (const std::exception& error) {
  std::cerr << "halin-check: " << error.what() << '\n';
  return 2;
}
