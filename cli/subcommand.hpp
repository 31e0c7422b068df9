// The kinds of flag that several commands share. Only command_line.cpp includes this, since CLI11
// is slow to compile.
#pragma once

#include <algorithm>
#include <charconv>
#include <string>
#include <vector>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "commands/commands.hpp"

namespace halin::cli {

using Words = std::vector<std::string>;

inline Words format_names(bool for_writing) {
  Words names;
  for (const Format* format : formats()) {
    if (!for_writing || format->write != nullptr) names.emplace_back(format->name);
  }
  return names;
}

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

  void reading() {
    choice("--from", options_.stream.read.format, format_names(false),
           "The graphs' format, if detection fails")
        ->transform([](const std::string& name) {
          const Format* const format = format_named(name) ? nullptr : format_with_extension(name);
          return format != nullptr ? std::string(format->name) : name;
        });
    flag("--simplify", options_.stream.read.simplify, "Drop loops and parallel edges");
    limit();
    number<std::size_t>("--threads", options_.stream.threads, 1, 1024,
                        "The most threads (default: all cores); the output is the same");
  }

  CLI::Option* files() {
    reading();
    return app_
        .add_option("FILE", options_.stream.files,
                    "Graphs in any format; none, or -, is standard input")
        ->type_name("");
  }

  void file(const std::string& name, const std::string& help) {
    const auto add = [&files = options_.stream.files](const std::string& path) {
      files.push_back(path);
    };
    app_.add_option_function<std::string>(name, add, help)->required()->type_name("");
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

}  // namespace halin::cli
