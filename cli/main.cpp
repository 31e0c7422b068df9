// The program halin.
#include <csignal>
#include <exception>
#include <new>

#include "command_line.hpp"
#include "system/error.hpp"
#include "system/terminal.hpp"

int main(int argc, char** argv) {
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
    halin::cli::tell(error.what());
  }
  return 2;
}
