// The program halin.
#include <csignal>
#include <exception>
#include <new>

#include <fcntl.h>
#include <unistd.h>

#include "command_line.hpp"
#include "system/error.hpp"
#include "system/terminal.hpp"

namespace {

// Or the next file that is opened would become one, and get the notes. Each still fails if used.
void occupy_closed_standard_streams() {
  for (const int standard : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(standard, F_GETFD) < 0)
      open("/dev/null", standard == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

}  // namespace

int main(int argc, char** argv) {
  occupy_closed_standard_streams();
  std::signal(SIGPIPE, SIG_DFL);  // A closed pipe ends a filter quietly, whoever started it.
  std::signal(SIGXFSZ, SIG_IGN);  // A file past its limit is a failed write, like a full disk.
  try {
    return halin::cli::run(argc, argv);
  } catch (const halin::cli::Unmet& unmet) {
    halin::cli::tell(unmet.what());
    return 1;
  } catch (const std::bad_alloc&) {
    halin::cli::tell("out of memory");
  } catch (const std::exception& error) {
    halin::cli::tell_error(error);
  }
  return 2;
}
