// One run of a recogniser: lines go in, and a yes or no is due for each.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "inner_parts.hpp"

namespace halin::cli {

struct Interviewee {
  const std::vector<std::string>& command;
  double timeout;   ///< The seconds that it may go without reading or answering.
  bool is_watched;  ///< Whether its errors are shown, and buffering is looked for.
};

struct Interview {
  std::vector<bool> answers;
  std::string failure;  ///< Empty, or what the program did, such as "crashed with signal 11".
  bool was_buffered = false;
};

/// It never waits for an answer before it sends more, so a program that buffers cannot stall it.
Interview interview(const Interviewee& program, std::string_view lines);

}  // namespace halin::cli
