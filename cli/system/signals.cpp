#include "system/signals.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>

#include <unistd.h>

namespace halin::cli {
namespace {

constexpr std::array survivable_signals{SIGCHLD, SIGCONT, SIGTSTP, SIGTTIN,
                                        SIGTTOU, SIGURG,  SIGWINCH};

std::atomic<const char*> unfinished_file = nullptr;
std::atomic<pid_t> running_group = 0;

extern "C" void clean_up_and_end(int number) {
  if (const pid_t group = running_group.load(); group != 0) kill(-group, SIGKILL);
  if (const char* path = unfinished_file.load()) unlink(path);
  std::signal(number, SIG_DFL);
  std::raise(number);
}

// A signal that is ignored, as under nohup, stays so.
void catch_fatal_signals() {
  for (int number = 1; number < NSIG; ++number) {
    struct sigaction action {};
    if (std::ranges::count(survivable_signals, number) == 0 &&
        sigaction(number, nullptr, &action) == 0 && action.sa_handler == SIG_DFL) {
      std::signal(number, clean_up_and_end);
    }
  }
}

}  // namespace

void remove_on_signal(const char* path) {
  unfinished_file = path;
  if (path != nullptr) catch_fatal_signals();
}

void end_on_signal(pid_t group) {
  running_group = group;
  if (group != 0) catch_fatal_signals();
}

}  // namespace halin::cli
