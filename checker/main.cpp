// The program halin-check.
#include <charconv>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>

#include <unistd.h>

#include "steps.hpp"

namespace halin::checker {
namespace {

constexpr const char* help = R"(Usage: halin-check [CERTIFICATE] [OPTION...]
Checks each certificate of `halin certify` in a file, or on standard input.

  --graph FILE      they must be about exactly these graphs (graph6, sparse6 or an edge list)
  --require CLASS   each must prove a yes for halin, d3-reducible, wheel or dual-3-tree
  --max-vertices N  refuse larger graphs (default 50000000)
  --help            print this text
  --version         print the version

Example: halin certify graphs.g6 | halin-check --graph graphs.g6
Exit status: 0 if all are valid, 1 if one is false or --require is not met, 2 for an error.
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

int run(std::vector<std::string> words) {
  std::map<std::string, std::string> given;  // The certificate's name is the value of "".
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string flag =
        words[i].starts_with("--") ? words[i].substr(0, words[i].find('=')) : "";
    if (!flag.empty() && flag == words[i]) {
      ++i;
    } else if (!flag.empty()) {
      words[i].erase(0, flag.size() + 1);  // It was --flag=value.
    }
    expect(flag.empty() || flag == "--graph" || flag == "--require" || flag == "--max-vertices",
           "unexpected option ", flag, "; see --help");
    expect(i < words.size(), flag, " needs a value");
    expect(!given.contains(flag), "one argument too many: ", words[i],
           "; a graph goes after --graph");
    given[flag] = words[i];
  }
  Options options{.certificates_name = given.emplace("", "-").first->second};
  if (given.contains("--max-vertices")) {
    const std::string& text = given["--max-vertices"];
    const auto [end, error] =
        std::from_chars(text.data(), text.data() + text.size(), options.max_vertices);
    expect(error == std::errc{} && *end == '\0', "--max-vertices needs a number");
  }
  bool Verdict::*required = nullptr;
  for (const auto& [name, answer] : verdict_keys) {
    if (given.contains("--require") && given["--require"] == name) required = answer;
  }
  expect(!given.contains("--require") || required != nullptr, "unknown class; see --help");
  std::ifstream certificates, graphs;
  std::istream& in = open(options.certificates_name, certificates);
  if (given.contains("--graph"))
    options.graphs = &open(options.graphs_name = given["--graph"], graphs);
  expect(options.graphs != &in, "only one input can be standard input");

  std::size_t unmet = 0;
  const bool verified = check(in, options, [&](const Result& result) {
    std::cout << result.line << '\n';
    if (required != nullptr && result.proved && !(*result.proved.*required)) ++unmet;
  });
  if (unmet > 0) std::cerr << "halin-check: --require is not met by " << unmet << " of them\n";
  return verified && unmet == 0 ? 0 : 1;
}

}  // namespace
}  // namespace halin::checker

int main(int argc, char** argv) try {
  std::ios::sync_with_stdio(false);
  // Only alone: beside a certificate, these would exit 0 without having looked at it.
  const std::string alone = argc == 2 ? argv[1] : "";
  const bool asks = alone == "--help" || alone == "-h" || alone == "--version";
  if (asks) std::cout << (alone == "--version" ? "halin-check 1.0.0\n" : halin::checker::help);
  const int status = asks ? 0 : halin::checker::run({argv + 1, argv + argc});
  halin::checker::expect(std::cout.flush().good(), "cannot write to standard output");
  return status;
} catch (const std::exception& error) {
  const bool memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
  std::cerr << "halin-check: " << (memory ? "out of memory" : error.what()) << '\n';
  return 2;
}
