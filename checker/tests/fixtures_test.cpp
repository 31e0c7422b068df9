// Every way of being verified, rejected or refused has a tiny file, and a row in
// fixtures/cases.tsv.
#include <set>

#include "shell.hpp"

namespace halin::testing {
namespace {

struct Case {
  std::string arguments, status, message;
};

std::vector<Case> cases() {
  std::vector<Case> all;
  std::istringstream table(read_file("fixtures/cases.tsv"));
  for (Case row;
       std::getline(std::getline(std::getline(table, row.arguments, '\t'), row.status, '\t'),
                    row.message);) {
    all.push_back(row);
  }
  all.erase(all.begin());  // The header.
  return all;
}

TEST(Fixtures, GiveTheirMessageAndExitCode) {
  const Shell shell;
  for (const auto& [arguments, status, message] : cases()) {
    const auto run = shell.run("cd fixtures && halin-check " + arguments);
    ASSERT_TRUE(ends(run, std::stoi(status), message + '\n'));
    if (status == "0") {
      ASSERT_EQ(run.err, "") << run;
    } else if (arguments.starts_with("false/")) {
      ASSERT_EQ(run.out, message + '\n') << run;
    }
  }
}

TEST(Fixtures, AreAllInTheTable) {
  std::set<std::string> used{"cases.tsv"};
  for (const Case& row : cases()) {
    std::istringstream words(row.arguments);
    for (std::string word; words >> word;) used.insert(word);
  }
  for (const auto& entry : std::filesystem::recursive_directory_iterator("fixtures")) {
    EXPECT_TRUE(entry.is_directory() || used.contains(entry.path().lexically_relative("fixtures")))
        << entry;
  }
}

}  // namespace
}  // namespace halin::testing
