// What the tests of the command lines share. Graphs are graph6 lines.
#pragma once

#include <algorithm>

#include "checker/tests/shell.hpp"

namespace halin::testing {

inline const std::string k4 = "C~\n", prism = "E{Sw\n", wheel7 = "F|eMG\n",
                         frucht = "KhCKM?_EGK?L\n", truncated_tetrahedron = "KxCIGK@_G@b@\n",
                         cube = "Gl_XIS\n", k33 = "EFz_\n", petersen = "IheA@GUAo\n";

inline std::size_t occurrences(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
    ++count;
  return count;
}

/// A test that has a scratch folder, and runs commands in it.
class WithShell : public ::testing::Test, protected Shell {};

}  // namespace halin::testing
