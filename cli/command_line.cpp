// From the words of the command line to a command, and what is said about a mistake in them.
#include "command_line.hpp"

#include <algorithm>
#include <cstdio>
#include <numeric>
#include <sstream>

#include <CLI/CLI.hpp>

#include "commands/command.hpp"

namespace halin::cli {
namespace {

// In the order of the help.
constexpr std::array makers{recognize_command, explain_command, certify_command,  witness_command,
                            solve_command,     verify_command,  audit_command,    convert_command,
                            filter_command,    count_command,   generate_command, draw_command};

constexpr const char* footer =
    R"(A CLASS is halin, d3-reducible, wheel or dual-3-tree. Each command has its own --help.

Examples:
  halin recognize graph.edges
  halin certify graphs.g6 | halin-check --graph graphs.g6
  halin draw --help

The exit code is 0 for success, 1 if a requirement or a test fails, and 2 for an error.)";

struct Subcommand {
  std::unique_ptr<Command> command;
  Flags flags;
};

Subcommand declare(std::unique_ptr<Command> command, CLI::App& app, std::string& output) {
  const Help help = command->help();
  CLI::App& parser = *app.add_subcommand(help.name, help.summary);
  parser.footer(std::string("Example:\n  ") + help.example);
  Flags flags(parser);
  command->define(flags);
  flags.output(output);
  return {std::move(command), std::move(flags)};
}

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
  if (!extras[0].starts_with('-') && app.get_option_no_throw("FILE") != nullptr)
    fail("this command reads only one FILE; to name the output, use -o; see {}", help);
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
  CLI::App app("Recognises Halin graphs and three related classes, and proves its answers.",
               "halin");
  app.set_version_flag("--version", "halin " HALIN_VERSION);
  app.require_subcommand(0, 1);
  app.footer(footer);
  std::size_t max_vertices = 0;
  Flags(app).limit(max_vertices);
  std::string output = "-";
  std::vector<Subcommand> subcommands;
  subcommands.reserve(makers.size());
  for (const auto make : makers) subcommands.push_back(declare(make(), app, output));
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    with_output("-", [&](detail::Output& out) { out << text.str(); });
    return 0;
  } catch (const CLI::ParseError& error) {
    fail_on_usage(app, error);
  }
  for (const auto& [command, flags] : subcommands) {
    if (!app.got_subcommand(command->help().name)) continue;
    if (app.count("--max-vertices") > 0) flags.set_outer_limit(max_vertices);
    if (output.empty()) fail("-o needs the name of a file, or - for standard output");
    require_output_is_no_input(output, flags.inputs());
    return command->run(output);
  }
  std::fputs(app.help().c_str(), stderr);
  return 2;
}

}  // namespace halin::cli
