#include "audit/child.hpp"

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <utility>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system/error.hpp"
#include "system/signals.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): only glibc declares it.

namespace halin::cli {
namespace {

// Ours, and those that we were started with. The standard three are then set anew.
void keep_descriptors_from_children() {
  std::error_code unlisted;
  for (const auto& entry : std::filesystem::directory_iterator("/dev/fd", unlisted)) {
    const int descriptor = std::stoi(entry.path().filename());
    if (descriptor > STDERR_FILENO) fcntl(descriptor, F_SETFD, FD_CLOEXEC);
  }
}

// Starts a program in a process group of its own, with no signal ignored or blocked. Returns errno.
int spawn(pid_t& process, std::vector<std::string> words,
          const posix_spawn_file_actions_t& actions) {
  std::vector<char*> arguments(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();
  sigset_t all, none, blocked_before;
  sigfillset(&all);
  sigemptyset(&none);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &all);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);

  // A signal must wait until it can be passed on to the new group.
  pthread_sigmask(SIG_BLOCK, &all, &blocked_before);
  const int error =
      posix_spawnp(&process, words.at(0).c_str(), &actions, &attributes, arguments.data(), environ);
  if (error == 0) end_on_signal(process);
  pthread_sigmask(SIG_SETMASK, &blocked_before, nullptr);
  posix_spawnattr_destroy(&attributes);
  return error;
}

std::array<int, 2> make_pipe() {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) fail("cannot make a pipe: {}", std::strerror(errno));
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  return ends;
}

}  // namespace

Child::Child(const std::vector<std::string>& command, bool shows_errors) {
  std::signal(SIGCHLD, SIG_DFL);  // If it were ignored, the child would end without a trace.
  const std::array<int, 2> to_child = make_pipe();
  const std::array<int, 2> from_child = make_pipe();
  input_ = to_child[1];
  output_ = from_child[0];
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, to_child[0], STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, from_child[1], STDOUT_FILENO);
  if (!shows_errors)
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  keep_descriptors_from_children();
  const int error = spawn(process_, command, actions);
  posix_spawn_file_actions_destroy(&actions);
  close(to_child[0]);
  close(from_child[1]);
  if (error != 0) {
    for (const int end : {input_, output_}) close(end);
    fail("cannot start {}: {}", command[0], std::strerror(error));
  }
  for (const int end : {input_, output_}) fcntl(end, F_SETFL, O_NONBLOCK);
  on_broken_pipe_ = std::signal(SIGPIPE, SIG_IGN);  // The program may stop reading.
}

Child::~Child() {
  kill(-process_, SIGKILL);
  end_on_signal(0);
  waitpid(process_, nullptr, 0);
  close_input();
  close(output_);
  std::signal(SIGPIPE, on_broken_pipe_);
}

void Child::close_input() {
  if (input_ >= 0) close(std::exchange(input_, -1));
}

// The process is not reaped here, so that its number stays ours until the destructor uses it.
std::optional<std::string> Child::ending() const {
  siginfo_t info{};
  waitid(P_PID, static_cast<id_t>(process_), &info, WEXITED | WNOHANG | WNOWAIT);
  if (info.si_pid == 0) return std::nullopt;
  if (info.si_code != CLD_EXITED) {
    return fmt::format("crashed with signal {} ({})", info.si_status, strsignal(info.si_status));
  }
  return info.si_status == 0 ? "" : fmt::format("failed with exit code {}", info.si_status);
}

}  // namespace halin::cli
