// Runs command lines as a user would, in a scratch folder. The tests of both programs use it.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>

#include <gtest/gtest.h>
#include <sys/wait.h>

namespace halin::testing {

struct Run {
  std::string command;
  int status;
  std::string out, err;
};

inline std::ostream& operator<<(std::ostream& out, const Run& run) {
  return out << "\n$ " << run.command << "\nexit code " << run.status << "\n--- output\n"
             << run.out.substr(0, 2000) << "--- errors\n"
             << run.err.substr(0, 2000);
}

inline std::string read_file(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot open " + path.string());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

class Shell {
 public:
  /// The folder starts with a link to the test's own fixtures.
  Shell() {
    std::string name = std::filesystem::temp_directory_path() / "halin-test-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make a folder");
    folder_ = name;
    std::filesystem::create_symlink(std::filesystem::absolute("fixtures"), folder_ / "fixtures");
  }
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;
  ~Shell() { std::filesystem::remove_all(folder_); }

  void write(const std::string& name, const std::string& content) const {
    std::ofstream(folder_ / name, std::ios::binary) << content;
  }
  std::string read(const std::string& name) const { return read_file(folder_ / name); }

  /// A pipeline fails if any part of it does.
  Run run(const std::string& command, const std::string& input = "") const {
    write(".command", command);
    write(".in", input);
    const std::string line = "cd '" + folder_.string() +
                             "' && exec timeout 120 bash -o pipefail .command <.in >.out 2>.err";
    const int status = std::system(line.c_str());
    return {command, WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".out"), read(".err")};
  }

  /// The output of a command that must succeed.
  std::string output(const std::string& command, const std::string& input = "") const {
    const Run result = run(command, input);
    EXPECT_EQ(result.status, 0) << result;
    return result.out;
  }

 private:
  std::filesystem::path folder_;
};

/// Whether a run had this exit code, and this text on one of its outputs.
inline ::testing::AssertionResult ends(const Run& run, int status, const std::string& text) {
  if (run.status == status && (run.out + run.err).find(text) != std::string::npos) {
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure()
         << "expected exit code " << status << " and: " << text << run;
}

}  // namespace halin::testing
