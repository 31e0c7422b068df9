// Every flag, and its help. This is the only file that includes CLI11, which is slow to compile.
#include "command_line.hpp"

#include <algorithm>
#include <charconv>
#include <numeric>
#include <sstream>
#include <thread>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "commands/commands.hpp"
#include "io/terminal.hpp"
#include "witnesses/verification.hpp"
#include "witnesses/writers.hpp"

namespace halin::cli {
namespace {

using Words = std::vector<std::string>;

Words format_names(bool for_writing) {
  Words names;
  for (const Format* format : formats()) {
    if (!for_writing || format->write != nullptr) names.emplace_back(format->name);
  }
  return names;
}

Words distinct(std::string_view WitnessWriter::*column) {
  Words words;
  for (const WitnessWriter& writer : witness_writers()) {
    if (std::ranges::count(words, writer.*column) == 0) words.emplace_back(writer.*column);
  }
  return words;
}

// One subcommand, with the kinds of flag that several share.
class Subcommand {
 public:
  Subcommand(CLI::App& app, Options& options) : app_(app), options_(options) {}

  CLI::Option* flag(const std::string& name, bool& value, const std::string& help) {
    return app_.add_flag(name, value, help);
  }

  CLI::Option* text(const std::string& name, std::string& value, const std::string& type,
                    const std::string& help) {
    return app_.add_option(name, value, help)->type_name(type);
  }

  CLI::Option* choice(const std::string& name, std::string& value, const Words& choices,
                      const std::string& help) {
    return app_.add_option(name, value, help + ": " + CLI::detail::join(choices, ", "))
        ->check(CLI::IsMember(choices).description(""))
        ->type_name(name[0] == '-' ? "NAME" : "");
  }

  // CLI11 would read -1 as a huge number, and 010 as eight.
  template <class Number>
  CLI::Option* number(const std::string& name, Number& value, Number least, Number most,
                      const std::string& help) {
    const auto set = [=, &value](const std::string& given) {
      const auto [end, error] = std::from_chars(given.data(), given.data() + given.size(), value);
      if (error != std::errc{} || *end != '\0' || !(value >= least && value <= most)) {
        fail("{} {}: expected a number from {} to {}", name, given, least, most);
      }
    };
    return app_.add_option_function<std::string>(name, set, help)
        ->type_name(name[0] == '-' ? "N" : "");
  }

  template <class Class>
  CLI::Option* graph_class(const std::string& name, Class& value, const std::string& help) {
    const std::string names = "halin, d3-reducible, wheel or dual-3-tree";
    const auto set = [&value, names](const std::string& given) {
      const auto* const found = std::ranges::find(classes, given, &NamedClass::name);
      if (found == classes.end()) fail("there is no class '{}'; say {}", given, names);
      value = found->value;
    };
    return app_.add_option_function<std::string>(name, set, help + names)
        ->type_name(name[0] == '-' ? "CLASS" : "");
  }

  void limit() {
    number("--max-vertices", options_.stream.read.max_vertices, {}, Graph::max_vertices,
           "Refuse larger graphs (default 50000000)");
  }

  void seed() {
    number("--seed", options_.seed, {}, ~std::uint64_t{0}, "Seed of the random graphs (default 1)");
  }

  CLI::Option* inputs(const std::string& name, const std::string& help) {
    choice("--from", options_.stream.read.format, format_names(false),
           "The graphs' format, if detection fails");
    flag("--simplify", options_.stream.read.simplify, "Drop loops and parallel edges");
    limit();
    number<std::size_t>("--threads", options_.stream.threads, 1, 1024,
                        "The most threads (default: all cores); the output is the same");
    return app_.add_option(name, options_.stream.files, help)->type_name("");
  }

  CLI::Option* files() {
    return inputs("FILE", "Graphs in any format; none, or -, is standard input");
  }

  void program() {
    app_.add_option("PROGRAM", options_.program, "The program and its arguments, after --")
        ->required()
        ->type_name("");
  }

 private:
  CLI::App& app_;
  Options& options_;
};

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
       it.inputs("FILES", "GRAPH, and then WITNESS; one may be - for standard input")
           ->required()
           ->expected(2);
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
  if (extras.empty()) fail("{}; see {}", error.what(), help);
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
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name)) return command.run(options);
  }
  fail("name a command, such as recognize or certify; see halin --help");
}

}  // namespace halin::cli
