// What must not outlive the program. Any signal that ends it, and can be caught, cleans up first.
#pragma once

#include <sys/types.h>

namespace halin::cli {

/// The file to remove, or null. The text must last until the next call.
void remove_on_signal(const char* path);

/// The process group to end, or 0.
void end_on_signal(pid_t group);

}  // namespace halin::cli
