// What a command is. Each has a file in this folder, with its options, flags, help and work.
#pragma once

#include <memory>
#include <string>

#include "flags.hpp"
#include "system/output_file.hpp"

namespace halin::cli {

struct Help {
  const char* name;
  const char* summary;
  const char* example;
};

class Command {
 public:
  virtual ~Command() = default;

  virtual Help help() const = 0;

  /// Declares the flags, but for -o.
  virtual void define(Flags& flags) = 0;

  /// Writes to the path `output`. Returns the exit code, or throws Error or Unmet.
  virtual int run(const std::string& output) = 0;
};

inline bool is_json_file(const std::string& path) {
  return detail::extension_of(path).starts_with("json");
}

std::unique_ptr<Command> recognize_command();
std::unique_ptr<Command> explain_command();
std::unique_ptr<Command> certify_command();
std::unique_ptr<Command> witness_command();
std::unique_ptr<Command> solve_command();
std::unique_ptr<Command> verify_command();
std::unique_ptr<Command> audit_command();
std::unique_ptr<Command> convert_command();
std::unique_ptr<Command> filter_command();
std::unique_ptr<Command> count_command();
std::unique_ptr<Command> generate_command();
std::unique_ptr<Command> draw_command();

}  // namespace halin::cli
