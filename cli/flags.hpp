// How a command declares its flags. CLI11 does the parsing, and stays out of this header, since it
// is slow to compile.
#pragma once

#include <charconv>
#include <concepts>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <halin/recognize.hpp>

#include "stream/stream.hpp"
#include "system/error.hpp"

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace halin::cli {

using Words = std::vector<std::string>;

/// A flag, or an argument, that has been declared.
class Flag {
 public:
  explicit Flag(CLI::Option* option) : option_(option) {}
  void require() const;
  void exclude(Flag other) const;

 private:
  CLI::Option* option_;
};

/// A name that starts with a dash is a flag, and any other an argument. The variables that are
/// given here must outlive the parsing.
class Flags {
 public:
  explicit Flags(CLI::App& app) : app_(app) {}

  Flag toggle(const std::string& name, bool& value, const std::string& help);
  Flag text(const std::string& name, std::string& value, const std::string& type,
            const std::string& help);
  Flag words(const std::string& name, Words& values, const std::string& help);
  Flag choice(const std::string& name, std::string& value, const Words& choices,
              const std::string& help);

  /// Calls `set` with the value, which may fail.
  Flag parsed(const std::string& name, const std::string& type, const std::string& help,
              const std::function<void(const std::string&)>& set);

  // CLI11 would read -1 as a huge number, and 010 as eight.
  template <std::integral Number>
  Flag number(const std::string& name, Number& value, Number least, Number most,
              const std::string& help) {
    return parsed(name, "N", help, [=, &value](const std::string& given) {
      const auto [end, error] = std::from_chars(given.data(), given.data() + given.size(), value);
      if (error != std::errc{} || *end != '\0' || value < least || value > most) {
        fail("{} {}: expected a number from {} to {}", name, given, least, most);
      }
    });
  }

  Flag real(const std::string& name, double& value, double least, double most,
            const std::string& help);

  // What several commands have.
  void graph_class(GraphClass& value);
  void requirement(std::optional<GraphClass>& value);
  void seed(std::uint64_t& value);
  void limit(std::size_t& max_vertices);
  void reading(StreamOptions& stream);  ///< How graphs are read.
  Flag files(StreamOptions& stream);    ///< The same, and the arguments FILE.
  void one_file(StreamOptions& stream);
  Flag input(const std::string& name, std::string& path, const std::string& help);
  void output(std::string& path);

  /// For a --max-vertices that stands before the command's name. One that follows it wins.
  void set_outer_limit(std::size_t max_vertices) const;

  /// The paths that the command will read, once the parsing is done.
  Words inputs() const;

 private:
  CLI::App& app_;
  std::size_t* limit_ = nullptr;
  const Words* files_ = nullptr;
  std::vector<const std::string*> inputs_;
};

/// Those that can be read, or those that can be written.
Words format_names(bool for_writing);

}  // namespace halin::cli
