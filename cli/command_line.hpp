#pragma once

namespace halin::cli {

/// Parses the command line, and runs its subcommand. Returns the exit code, or throws.
int run(int argc, char** argv);

}  // namespace halin::cli
