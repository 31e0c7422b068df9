#include "system/output_file.hpp"

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <utility>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <halin/detail/text.hpp>

#include "system/error.hpp"

namespace halin::cli {
namespace {

namespace fs = std::filesystem;

std::atomic<const char*> unfinished_file = nullptr;

extern "C" void remove_unfinished_file(int signal_number) {
  if (const char* path = unfinished_file.load()) unlink(path);
  std::signal(signal_number, SIG_DFL);
  std::raise(signal_number);
}

class Destination {
 public:
  explicit Destination(const std::string& path) : name_(path == "-" ? "standard output" : path) {
    struct stat status {};
    const bool exists = stat(path.c_str(), &status) == 0;
    if (path == "-" || path == "/dev/stdout") {
      descriptor_ = dup(STDOUT_FILENO);
    } else if (exists && !S_ISREG(status.st_mode)) {  // A device or a pipe cannot be replaced.
      descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    } else {
      const mode_t mask = umask(0);
      umask(mask);
      open_beside(exists ? fs::canonical(path) : fs::path(path),
                  exists ? status.st_mode & 0777U : 0666U & ~mask);
    }
    check(descriptor_ >= 0);
    if (lower_case(path).ends_with(".gz")) gzip_ = gzdopen(dup(descriptor_), "wb");
  }
  Destination(const Destination&) = delete;
  Destination& operator=(const Destination&) = delete;

  ~Destination() {
    if (gzip_ != nullptr) gzclose(gzip_);
    if (descriptor_ >= 0) close(descriptor_);
    if (unfinished_file.exchange(nullptr) != nullptr) unlink(temporary_.c_str());
  }

  void write(std::string_view text) {
    if (gzip_ != nullptr) return check(gzfwrite(text.data(), 1, text.size(), gzip_) == text.size());
    while (!text.empty()) {
      const ssize_t count = ::write(descriptor_, text.data(), text.size());
      if (count >= 0) {
        text.remove_prefix(static_cast<std::size_t>(count));
      } else if (errno == EAGAIN) {
        pollfd waiting{descriptor_, POLLOUT, 0};
        poll(&waiting, 1, -1);
      } else {
        check(errno == EINTR);
      }
    }
  }

  void finish() {
    if (gzip_ != nullptr) check(gzclose(std::exchange(gzip_, nullptr)) == Z_OK);
    check(close(std::exchange(descriptor_, -1)) == 0);
    if (temporary_.empty()) return;
    check(rename(temporary_.c_str(), target_.c_str()) == 0);
    unfinished_file = nullptr;
  }

 private:
  void open_beside(const fs::path& target, mode_t mode) {
    target_ = target;
    temporary_ = target.parent_path() / ".halin-XXXXXX";
    descriptor_ = mkstemp(temporary_.data());
    if (descriptor_ < 0) return;
    unfinished_file = temporary_.c_str();
    fchmod(descriptor_, mode);
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
      if (std::signal(number, remove_unfinished_file) == SIG_IGN) std::signal(number, SIG_IGN);
    }
  }

  void check(bool succeeded) const {
    if (!succeeded) fail("cannot write to {}: {}", name_, std::strerror(errno));
  }

  std::string name_;
  std::string target_;
  std::string temporary_;
  int descriptor_ = -1;
  gzFile gzip_ = nullptr;
};

}  // namespace

void with_output(const std::string& path, const std::function<void(Output&)>& write) {
  Destination destination(path);
  Output output([&destination](std::string_view text) { destination.write(text); });
  try {
    write(output);
  } catch (...) {
    output.flush();
    throw;
  }
  output.flush();
  destination.finish();
}

}  // namespace halin::cli
