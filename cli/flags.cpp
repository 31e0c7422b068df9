#include "flags.hpp"

#include <algorithm>
#include <thread>

#include <CLI/CLI.hpp>
#include <fmt/ranges.h>

#include <halin/detail/text.hpp>

#include "system/terminal.hpp"

namespace halin::cli {
namespace {

constexpr const char* class_names = "halin, d3-reducible, wheel or dual-3-tree";

GraphClass class_named(const std::string& name) {
  const auto* const found = std::ranges::find(detail::classes, name, &detail::NamedClass::name);
  if (found == detail::classes.end()) fail("there is no class '{}'; choose {}", name, class_names);
  return found->value;
}

// The name of an argument already says what it is.
Flag typed(CLI::Option* option, const std::string& type) {
  return Flag(option->type_name(option->nonpositional() ? type : ""));
}

CLI::Option* add_choice(CLI::App& app, const std::string& name, std::string& value,
                        const Words& choices, const std::string& help) {
  return app.add_option(name, value, fmt::format("{}: {}", help, fmt::join(choices, ", ")))
      ->check(CLI::IsMember(choices).description(""));
}

std::string format_for_extension(const std::string& word) {
  const detail::Format* const format =
      detail::format_named(word) ? nullptr : detail::format_with_extension(word);
  return format != nullptr ? std::string(format->name) : word;
}

}  // namespace

void Flag::require() const { option_->required(); }
void Flag::exclude(Flag other) const { option_->excludes(other.option_); }

Flag Flags::toggle(const std::string& name, bool& value, const std::string& help) {
  return Flag(app_.add_flag(name, value, help));
}

Flag Flags::text(const std::string& name, std::string& value, const std::string& type,
                 const std::string& help) {
  return typed(app_.add_option(name, value, help), type);
}

Flag Flags::words(const std::string& name, Words& values, const std::string& help) {
  return typed(app_.add_option(name, values, help), "");
}

Flag Flags::choice(const std::string& name, std::string& value, const Words& choices,
                   const std::string& help) {
  return typed(add_choice(app_, name, value, choices, help), "NAME");
}

Flag Flags::parsed(const std::string& name, const std::string& type, const std::string& help,
                   const std::function<void(const std::string&)>& set) {
  return typed(app_.add_option_function<std::string>(name, set, help), type);
}

Flag Flags::real(const std::string& name, double& value, double least, double most,
                 const std::string& help) {
  return parsed(name, "N", help, [=, &value](const std::string& given) {
    const std::optional<double> number = detail::to_real(given);
    if (!number || *number < least || *number > most || given.find(',') != std::string::npos)
      fail("{} {}: expected a number from {} to {}", name, given, least, most);
    value = *number;
  });
}

void Flags::graph_class(GraphClass& value) {
  parsed("CLASS", "", class_names, [&value](const std::string& given) {
    value = class_named(given);
  }).require();
}

void Flags::requirement(std::optional<GraphClass>& value) {
  parsed("--require", "CLASS",
         std::string("Exit with 1 unless every graph is in CLASS, which is ") + class_names,
         [&value](const std::string& given) { value = class_named(given); });
}

void Flags::seed(std::uint64_t& value) {
  number("--seed", value, {}, ~std::uint64_t{0}, "The seed for the random graphs (default 1)");
}

void Flags::limit(std::size_t& max_vertices) {
  limit_ = &max_vertices;
  number("--max-vertices", max_vertices, {}, Graph::max_vertices,
         "Refuse graphs with more than N vertices (default 50000000)");
}

void Flags::set_outer_limit(std::size_t max_vertices) const {
  if (limit_ != nullptr && app_.count("--max-vertices") == 0) *limit_ = max_vertices;
}

void Flags::reading(StreamOptions& stream) {
  stream.read.note = tell;
  stream.threads = std::max(1U, std::thread::hardware_concurrency());
  typed(add_choice(app_, "--from", stream.read.format, format_names(false),
                   "Read this format instead of detecting it")
            ->transform(format_for_extension),
        "NAME");
  text("--columns", stream.read.columns, "A,B",
       "The columns with the endpoints, by header name or position (the first is 1)");
  text("--names", stream.read.names, "KEY", "Name each vertex by this attribute instead of its id");
  toggle("--simplify", stream.read.simplify, "Drop loops and parallel edges");
  limit(stream.read.max_vertices);
  number<std::size_t>("--threads", stream.threads, 1, 1024,
                      "Use at most this many threads (default: one for each core)");
}

Flag Flags::files(StreamOptions& stream) {
  reading(stream);
  files_ = &stream.files;
  return words("FILE", stream.files, "Files of graphs in any format (default: standard input)");
}

void Flags::one_file(StreamOptions& stream) {
  reading(stream);
  files_ = &stream.files;
  parsed("FILE", "", "A file in any format (default: standard input)",
         [&stream](const std::string& path) { stream.files = {path}; });
}

Flag Flags::input(const std::string& name, std::string& path, const std::string& help) {
  inputs_.push_back(&path);
  return text(name, path, "FILE", help);
}

void Flags::output(std::string& path) {
  text("-o,--output", path, "FILE", "Write to this file, whose extension selects the format");
}

Words Flags::inputs() const {
  Words paths;
  if (files_ != nullptr) paths = files_->empty() ? Words{"-"} : *files_;
  for (const std::string* path : inputs_) paths.push_back(*path);
  return paths;
}

Words format_names(bool for_writing) {
  Words names;
  for (const detail::Format* format : detail::formats()) {
    if (!for_writing || format->write != nullptr) names.emplace_back(format->name);
  }
  return names;
}

}  // namespace halin::cli
