// One run of a program under audit: lines go in, and a line is due for each.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace halin::cli {

struct Interviewee {
  const std::vector<std::string>& command;
  double timeout;   ///< The seconds that it may go without reading or answering.
  bool is_watched;  ///< Whether its errors are shown, and buffering is looked for.
};

/// Is given each answer in turn. A complaint ends the interview; it is empty for a right answer.
using Examiner = std::function<std::string(std::size_t index, std::string_view answer)>;

struct Interview {
  std::size_t right_answers = 0;  ///< They are the first ones.
  std::string complaint = {};     ///< About the next answer.
  std::string failure = {};  ///< Empty, or what the program did, such as "crashed with signal 11".
  bool has_stalled = false;  ///< Whether that is the failure.
  bool was_buffered = false;
  double seconds = 0;

  bool is_clean() const { return complaint.empty() && failure.empty(); }
};

/// It never waits for an answer before it sends more, so a program that buffers cannot stall it.
Interview interview(const Interviewee& program, std::span<const std::string> lines,
                    const Examiner& examiner);

/// The same; but a program that stalls may only be slow, with its answers in a buffer. So it gets
/// the rest in batches, and has hung only if it stalls on one graph, or is not slow after all.
Interview patient_interview(const Interviewee& program, std::span<const std::string> lines,
                            const Examiner& examiner);

}  // namespace halin::cli
