#include "audit/child.hpp"

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <utility>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system/error.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): only glibc declares it.

namespace halin::cli {
namespace {

// The child leads its own process group, so a signal that ends us must be passed on to it.
using Handler = void (*)(int);
constexpr std::array endings{SIGINT, SIGTERM, SIGHUP};
std::array<Handler, NSIG> earlier_handlers;
std::atomic<pid_t> running_group = 0;

extern "C" void end_group_too(int signal_number) {
  const Handler earlier = earlier_handlers[static_cast<std::size_t>(signal_number)];
  if (earlier == SIG_IGN) return;
  if (running_group != 0) kill(-running_group, SIGKILL);
  std::signal(signal_number, earlier);
  std::raise(signal_number);
}

void replace_handler(int number, Handler handler) {
  earlier_handlers[static_cast<std::size_t>(number)] = std::signal(number, handler);
}

void restore_handler(int number) {
  std::signal(number, earlier_handlers[static_cast<std::size_t>(number)]);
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
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);

  std::vector<std::string> words = command;
  std::vector<char*> arguments(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();
  const int error = posix_spawnp(&process_, words.at(0).c_str(), &actions, &attributes,
                                 arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  close(to_child[0]);
  close(from_child[1]);
  if (error != 0) {
    for (const int end : {input_, output_}) close(end);
    fail("cannot start {}: {}", command[0], std::strerror(error));
  }
  for (const int end : {input_, output_}) fcntl(end, F_SETFL, O_NONBLOCK);
  running_group = process_;
  for (const int number : endings) replace_handler(number, end_group_too);
  replace_handler(SIGPIPE, SIG_IGN);
}

Child::~Child() {
  kill(-process_, SIGKILL);
  running_group = 0;
  waitpid(process_, nullptr, 0);
  close_input();
  close(output_);
  for (const int number : endings) restore_handler(number);
  restore_handler(SIGPIPE);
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
