// Every command with its flags and help, and what is said about a mistake in them.
#include "command_line.hpp"

#include <algorithm>
#include <filesystem>
#include <numeric>
#include <sstream>
#include <thread>

#include <halin/detail/witness_writers.hpp>

#include "subcommand.hpp"
#include "system/terminal.hpp"
#include "verify/verification.hpp"

namespace halin::cli {
namespace {

Words distinct(std::string_view WitnessWriter::*column) {
  Words words;
  for (const WitnessWriter& writer : witness_writers()) {
    if (std::ranges::count(words, writer.*column) == 0) words.emplace_back(writer.*column);
  }
  return words;
}

struct Command {
  const char* name;
  int (*run)(const Options&);
  const char* summary;
  const char* example;
  void (*define)(Subcommand&, Options&);
};

constexpr std::array<Command, 9> commands{{
    {"recognize", recognize_command, "Give the four verdicts, with the reason for a no",
     "halin recognize graph.edges --require halin",
     [](Subcommand& it, Options& options) {
       it.flag("--json", options.json, "Write a JSON object for each graph");
       it.graph_class("--require", options.required, "Exit 1 unless every graph is ");
       it.files();
     }},
    {"certify", certify_command, "Write a certificate for each graph",
     "halin certify graphs.g6 | halin-check --graph graphs.g6",
     [](Subcommand& it, Options& options) {
       it.flag("--trace-only", options.trace_only, "Leave out the witnesses");
       it.files();
     }},
    {"witness", witness_command, "Write a witness, in another tool's format",
     "halin witness hamiltonian-cycle graph.gml --to tour",
     [](Subcommand& it, Options& options) {
       it.choice("KIND", options.kind, distinct(&WitnessWriter::kind), "The witness")->required();
       it.choice("--to", options.to, distinct(&WitnessWriter::format),
                 "The format, of those that KIND has");
       it.flag("--all", options.all, "Write every decomposition");
       it.files()->expected(0, 1);
     }},
    {"verify", verify_command, "Judge another tool's witness by its definition",
     "nauty-planarg -p graphs.g6 | halin verify embedding graphs.g6 -",
     [](Subcommand& it, Options& options) {
       it.choice("KIND", options.kind, verifiable_kinds(), "The witness")->required();
       it.file("GRAPH", "Graphs in any format, or - for standard input");
       it.file("WITNESS", "A witness for each, or -");
       it.reading();
     }},
    {"audit", audit_command,
     "Test another tool's recogniser, which answers graph6 lines with yes or no",
     "halin audit halin -- python3 my_recogniser.py",
     [](Subcommand& it, Options& options) {
       it.graph_class("CLASS", options.graph_class, "")->required();
       it.seed();
       it.number("--timeout", options.timeout, 0.1, 1e6,
                 "Seconds without progress that are a hang (default 10)");
       it.program();
     }},
    {"filter", filter_command, "Pass on the graphs of a class, byte for byte",
     "nauty-geng -c -d3 9 | halin filter halin",
     [](Subcommand& it, Options& options) {
       it.graph_class("CLASS", options.graph_class, "")->required();
       it.flag("--invert", options.invert, "Pass on the other graphs");
       it.files();
     }},
    {"count", count_command, "Count the graphs of each class",
     "nauty-geng 10 3/8 | halin count --shard 3/8 --json -o 3.json",
     [](Subcommand& it, Options& options) {
       it.flag("--json", options.json, "Write a count file");
       CLI::Option* shard =
           it.text("--shard", options.shard, "I/K", "Record that the input is part I of K, from 0");
       it.flag("--merge", options.merge, "Add up count files, which must be all the shards")
           ->excludes(shard);
       it.files();
     }},
    {"generate", generate_command, "Write random members of a class, or all of them",
     "halin generate halin 12 --all",
     [](Subcommand& it, Options& options) {
       it.graph_class("CLASS", options.graph_class, "")->required();
       it.number("N", options.vertices, {}, ~std::uint64_t{0}, "The number of vertices")
           ->required();
       it.seed();
       CLI::Option* count =
           it.number("--count", options.count, {}, ~std::uint64_t{0}, "How many (default 1)");
       it.flag("--all", options.all, "Every member, once up to isomorphism")->excludes(count);
       it.choice("--to", options.to, format_names(true),
                 "The format (default graph6, or sparse6 past 62 vertices)");
       it.limit();
     }},
    {"draw", draw_command, "Draw a graph, or write a report on it",
     "halin draw graph.g6 -o report.html",
     [](Subcommand& it, Options& options) {
       it.choice("--layout", options.layout, {"auto", "lombardi", "radial", "planar", "force"},
                 "The layout");
       it.choice("--to", options.to, {"svg", "html", "json"}, "The format");
       it.flag("--highlight", options.highlight, "Show a Hamiltonian cycle");
       it.flag("--packing", options.packing, "Show the circle packing behind a Lombardi drawing");
       it.files()->expected(0, 1);
     }},
}};

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

[[noreturn]] void fail_on_usage(const CLI::App& top, const CLI::ParseError& error) {
  const CLI::App& app = top.get_subcommands().empty() ? top : *top.get_subcommands()[0];
  const std::string help = &app == &top ? "halin --help" : "halin " + app.get_name() + " --help";
  const Words extras = top.remaining(true);
  if (extras.empty()) {
    const bool is_about_files = std::string_view(error.what()).starts_with("FILE: At Most");
    fail("{}; see {}",
         is_about_files ? "only one FILE is read; the output's name goes after -o" : error.what(),
         help);
  }
  Words known;
  for (const CLI::Option* option : app.get_options()) known.push_back(option->get_name());
  for (const CLI::App* command : app.get_subcommands({})) known.push_back(command->get_name());
  for (const std::string& word : known) {
    if (word != extras[0] && edit_distance(word, extras[0]) <= 2 && word.size() > 4) {
      fail("'{}' is not expected here; did you mean {}?", extras[0], word);
    }
  }
  fail("'{}' is not expected here; see {}", extras[0], help);
}

}  // namespace

int run(int argc, char** argv) {
  Options options;
  options.stream.read.note = tell;
  options.stream.threads = std::max(1U, std::thread::hardware_concurrency());
  CLI::App app("Recognises Halin graphs and D3-reducible graphs, and proves its answers.", "halin");
  app.set_version_flag("--version", "halin " HALIN_VERSION);
  app.require_subcommand(0, 1);
  app.footer(
      "Examples:\n  halin recognize graph.edges\n  halin certify graphs.g6 | halin-check --graph "
      "graphs.g6\n"
      "  halin draw --help\n\nExit status: 0 if the job is done, 1 if a requirement or a test "
      "fails, 2 for an error.");
  Subcommand(app, options).limit();
  for (const Command& command : commands) {
    CLI::App& parser = *app.add_subcommand(command.name, command.summary);
    parser.footer(std::string("Example:\n  ") + command.example);
    Subcommand subcommand(parser, options);
    command.define(subcommand, options);
    subcommand.text("-o,--output", options.output, "FILE",
                    "Write to this file, whole or not at all");
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    with_output("-", [&](Output& out) { out << text.str(); });
    return 0;
  } catch (const CLI::ParseError& error) {
    fail_on_usage(app, error);
  }
  for (const std::string& file : options.stream.files) {
    std::error_code missing;
    if (file != "-" && std::filesystem::is_regular_file(file, missing) &&
        std::filesystem::equivalent(file, options.output, missing)) {
      fail("{} is an input, and -o would replace it", file);
    }
  }
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name)) return command.run(options);
  }
  fail("name a command, such as recognize or certify; see halin --help");
}

}  // namespace halin::cli
