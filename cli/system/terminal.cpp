#include "system/terminal.hpp"

#include <cstdio>
#include <mutex>
#include <string>
#include <utility>

#include <fmt/format.h>
#include <unistd.h>

#include <halin/detail/text.hpp>

namespace halin::cli {
namespace {

// Text without a line end is a progress line, which the next text replaces.
void show(const std::string& text) {
  static std::mutex mutex;
  static bool has_progress_line = false;
  const std::lock_guard lock(mutex);
  if (std::exchange(has_progress_line, !text.empty() && !text.ends_with('\n'))) {
    std::fputs("\r\x1b[K", stderr);
  }
  std::fputs(text.c_str(), stderr);
}

}  // namespace

void tell(std::string_view message) { show("halin: " + detail::printable(message) + '\n'); }

std::string in_flags(const detail::Suggestion& suggestion) {
  using enum detail::Suggestion::Action;
  const auto& [action, value, columns, outcome] = suggestion;
  switch (action) {
    case read_as:
      return "use" + (value.empty() ? "" : " --from " + value) +
             (columns.empty() ? "" : " --columns " + columns);
    case name_by: return fmt::format("--names {0} names them by the attribute {0}", value);
    case simplify: return "--simplify drops loops and parallel edges";
    case raise_limit: return "see --max-vertices";
    case write_as: return "use --to " + value;
    case use_any_layout: return "leave --layout out";
    case weigh_by: return "use --weights " + value;
    case ignore_weights: return "use --unweighted to ignore the weights";
  }
  return "";
}

void tell_error(const std::exception& error) { tell(detail::diagnostic_of(error).text(in_flags)); }

Progress::Progress(bool results_go_to_standard_output)
    : is_shown_(isatty(STDERR_FILENO) != 0 &&
                !(results_go_to_standard_output && isatty(STDOUT_FILENO) != 0)) {}

Progress::~Progress() { show(""); }

void Progress::update() {
  weight_ = 0;
  if (!is_shown_ || Clock::now() < next_) return;
  next_ = Clock::now() + std::chrono::milliseconds(200);
  const double seconds = std::chrono::duration<double>(Clock::now() - start_).count();
  show(fmt::format("halin: {} graphs, {:.0f} a second", graphs_,
                   static_cast<double>(graphs_) / seconds));
}

}  // namespace halin::cli
