#include "system/output_file.hpp"

#include <cerrno>
#include <climits>
#include <cstring>
#include <filesystem>
#include <utility>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <halin/detail/text.hpp>

#include "system/error.hpp"
#include "system/signals.hpp"

namespace halin::cli {
namespace {

namespace fs = std::filesystem;

// As /dev/fd/3 and /proc/self/fd/3 do, whose links lead to a file that somebody has open.
bool names_a_descriptor(const fs::path& path) {
  std::error_code missing;
  const fs::path folder = fs::canonical(fs::absolute(path).parent_path(), missing);
  return folder == "/dev/fd" ||
         (folder.string().starts_with("/proc/") && folder.filename() == "fd");
}

std::optional<int> own_descriptor(const fs::path& path) {
  std::error_code missing;
  const std::optional<std::uint64_t> number = detail::to_integer(path.filename().string());
  const bool is_own =
      path.parent_path() == "/dev/fd" || fs::equivalent(path.parent_path(), "/dev/fd", missing);
  return is_own && number && *number <= INT_MAX ? std::optional(static_cast<int>(*number))
                                                : std::nullopt;
}

// The file that a shell would write to, which need not exist yet.
fs::path end_of_links(fs::path path) {
  constexpr int most_links = 40;
  std::error_code no_link;
  for (int i = 0; i < most_links && !names_a_descriptor(path); ++i) {
    const fs::path next = fs::read_symlink(path, no_link);
    if (no_link) break;
    path = path.parent_path() / next;
  }
  return path;
}

class Destination {
 public:
  explicit Destination(const std::string& path) : name_(path == "-" ? "standard output" : path) {
    const fs::path target = path == "-" ? fs::path("/dev/fd/1") : end_of_links(path);
    struct stat status {};
    if (const std::optional<int> number = own_descriptor(target)) {
      descriptor_ = fcntl(*number, F_DUPFD_CLOEXEC, 0);
    } else if (stat(target.c_str(), &status) != 0) {
      check(errno == ENOENT);
      const mode_t mask = umask(0);
      umask(mask);
      open_beside(target, 0666U & ~mask);
    } else if (!S_ISREG(status.st_mode) || names_a_descriptor(target)) {  // It cannot be replaced.
      descriptor_ = open(target.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    } else {
      // Replacing it would take only the right to its folder.
      if ((status.st_mode & 0222U) == 0 || access(target.c_str(), W_OK) != 0)
        fail("cannot write to {}: it is read-only", name_);
      open_beside(target, status.st_mode & 0777U);
      take_over_ownership(status);
    }
    check(descriptor_ >= 0);
    if (detail::lower_case(path).ends_with(".gz"))
      gzip_ = gzdopen(fcntl(descriptor_, F_DUPFD_CLOEXEC, 0), "wb");
  }
  Destination(const Destination&) = delete;
  Destination& operator=(const Destination&) = delete;

  ~Destination() {
    if (gzip_ != nullptr) gzclose(gzip_);
    if (descriptor_ >= 0) close(descriptor_);
    if (!temporary_.empty()) unlink(temporary_.c_str());
    remove_on_signal(nullptr);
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
    // Without the sync, a crash could leave the name on a file that is still empty.
    if (!temporary_.empty()) check(fsync(descriptor_) == 0 || errno == EINVAL);
    check(close(std::exchange(descriptor_, -1)) == 0);
    if (temporary_.empty()) return;
    check(rename(temporary_.c_str(), target_.c_str()) == 0);
    remove_on_signal(nullptr);
    temporary_.clear();
  }

 private:
  void open_beside(const fs::path& target, mode_t mode) {
    target_ = target;
    temporary_ = target.parent_path() / ".halin-XXXXXX";
    descriptor_ = mkstemp(temporary_.data());
    if (descriptor_ < 0) return;
    remove_on_signal(temporary_.c_str());
    fchmod(descriptor_, mode);
  }

  // Only root may give a file away, but any member of its group may keep that.
  void take_over_ownership(const struct stat& replaced) const {
    if (descriptor_ < 0) return;
    for (const uid_t owner : {replaced.st_uid, geteuid()}) {
      if (fchown(descriptor_, owner, replaced.st_gid) == 0) return;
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

void require_output_is_no_input(const std::string& output, const std::vector<std::string>& inputs) {
  const auto file_at = [](const std::string& path,
                          int standard) -> std::optional<std::pair<dev_t, ino_t>> {
    struct stat status {};
    const bool exists = (path == "-" ? fstat(standard, &status) : stat(path.c_str(), &status)) == 0;
    if (!exists || !S_ISREG(status.st_mode)) return std::nullopt;
    return std::pair(status.st_dev, status.st_ino);
  };
  const auto written = file_at(output, STDOUT_FILENO);
  for (const std::string& input : inputs) {
    if (!written || file_at(input, STDIN_FILENO) != written) continue;
    if (output == "-") fail("{} is also standard output", input == "-" ? "standard input" : input);
    fail("{} is an input, and -o would replace it", output);
  }
}

void with_output(const std::string& path, const std::function<void(detail::Output&)>& write) {
  Destination destination(path);
  detail::Output output([&destination](std::string_view text) { destination.write(text); });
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
