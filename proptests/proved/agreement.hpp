// The proved checker and halin-check give the same lines and exit codes. `./dev prove` runs the
// tests of this folder, with both on the PATH.
#pragma once

#include "../../checker/tests/shell.hpp"
#include "forgeries.hpp"

namespace halin::proptests {

using testing::Shell;

// All that the two must share. They word their complaints differently.
struct Printed {
  int status;
  std::vector<std::string> lines;

  explicit Printed(const testing::Run& run) : status(run.status) {
    std::istringstream out(run.out);
    for (std::string line; std::getline(out, line);)
      lines.push_back(line.substr(0, line.find(':')));
  }
  auto verified() const {
    return std::ranges::count_if(lines, [](const auto& it) { return it.starts_with("VERIFIED"); });
  }
};

inline Printed agreed(const Shell& shell, const std::string& arguments,
                      const std::string& input = "") {
  const testing::Run plain = shell.run("halin-check " + arguments, input);
  const testing::Run proved = shell.run("halin-check-proved " + arguments, input);
  const Printed expected(plain);
  Printed found(proved);
  if (found.status != expected.status || found.lines != expected.lines ||
      proved.err.empty() != plain.err.empty()) {
    std::ostringstream complaint;
    complaint << "they disagree on " << input.substr(0, 2000) << plain << proved;
    throw std::runtime_error(complaint.str());
  }
  return found;
}

}  // namespace halin::proptests
