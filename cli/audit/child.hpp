// Another program, started without a shell, with pipes for its standard input and output.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <sys/types.h>

namespace halin::cli {

class Child {
 public:
  /// Throws Error if it cannot be started. Only one may exist at a time.
  Child(const std::vector<std::string>& command, bool shows_errors);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  /// Ends the program, and whatever it has started.
  ~Child();

  /// Our ends of the pipes, which never block. The input is -1 once it is closed.
  int input() const { return input_; }
  int output() const { return output_; }
  void close_input();

  /// Nothing while it runs; then an empty text for success, or how it failed.
  std::optional<std::string> ending() const;

 private:
  pid_t process_ = 0;
  int input_ = -1;
  int output_ = -1;
  void (*on_broken_pipe_)(int) = nullptr;
};

}  // namespace halin::cli
