#include "system/input_file.hpp"

#include <cerrno>
#include <cstring>
#include <memory>

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "system/error.hpp"
#include "system/terminal.hpp"

namespace halin::cli {
namespace {

std::string name_of_input(const std::string& path) { return path == "-" ? "standard input" : path; }

class File {
 public:
  File(const std::string& path, std::function<void()> on_idle)
      : descriptor_(path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                : open(path.c_str(), O_RDONLY | O_CLOEXEC)),
        on_idle_(std::move(on_idle)) {
    if (descriptor_ < 0)
      fail("{}: cannot open the file: {}", name_of_input(path), std::strerror(errno));
  }
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() { close(descriptor_); }

  std::size_t read(std::span<char> to) {
    constexpr int patience_ms = 5;
    pollfd waiting{descriptor_, POLLIN, 0};
    if (!at_end_ && on_idle_ && poll(&waiting, 1, patience_ms) == 0) on_idle_();
    while (!at_end_) {
      const ssize_t count = ::read(descriptor_, to.data(), to.size());
      if (count > 0) return static_cast<std::size_t>(count);
      at_end_ = count == 0;
      if (!at_end_ && errno == EAGAIN) {
        poll(&waiting, 1, -1);
      } else if (!at_end_ && errno != EINTR) {
        throw detail::BadBytes(fmt::format("cannot read the input: {}", std::strerror(errno)));
      }
    }
    return 0;
  }

 private:
  int descriptor_;
  std::function<void()> on_idle_;
  bool at_end_ = false;  // A terminal says so only once.
};

}  // namespace

detail::Input open_input(const std::string& path, ReadOptions options,
                         std::function<void()> on_idle) {
  if (path == "-" && isatty(STDIN_FILENO) != 0 && options.note) {
    options.note("reading from the terminal, because no file was given; Ctrl-D ends the input");
  }
  const auto file = std::make_shared<File>(path, std::move(on_idle));
  options.name = name_of_input(path);
  detail::Input input(options, [file](std::span<char> to) { return file->read(to); });
  input.source()->wording = in_flags;
  return input;
}

}  // namespace halin::cli
