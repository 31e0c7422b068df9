#include <filesystem>

#include "commands/command.hpp"
#include "system/input_file.hpp"
#include "system/terminal.hpp"
#include "verify/verification.hpp"

namespace halin::cli {
namespace {

// --from, --columns and --names are about the graphs only.
void verify_files(const std::string& kind, const std::string& graph_path,
                  const std::string& witness_path, ReadOptions options,
                  const std::function<void(const std::string&)>& report) {
  Input graph_input = open_input(graph_path, options);
  options.format = options.columns = options.names = "";
  Input witness_input = open_input(witness_path, options);
  verify(kind, graph_input, witness_input, report);
}

class VerifyCommand : public Command {
 public:
  Help help() const override {
    return {"verify", "Judge another tool's witness by its definition",
            "nauty-planarg -p graphs.g6 | halin verify embedding graphs.g6 -"};
  }

  void define(Flags& flags) override {
    flags.choice("KIND", kind_, verifiable_kinds(), "The witness").require();
    flags.input("GRAPH", graph_, "Graphs in any format, or - for standard input").require();
    flags.input("WITNESS", witness_, "A witness for each, or -").require();
    flags.reading(stream_);
  }

  int run(const std::string& output) override {
    if (graph_ == "-" && witness_ == "-")
      fail("only one of GRAPH and WITNESS can be standard input");
    bool has_verified = false;
    bool has_rejected = false;
    const auto hint = [&] {
      if (has_verified || !verifies_when_swapped()) return;
      tell(fmt::format("the graph comes first; try: halin verify {} {} {}", kind_, witness_,
                       graph_));
    };
    try {
      with_output(output, [&](Output& out) {
        verify_files(kind_, graph_, witness_, stream_.read, [&](const std::string& line) {
          (line.starts_with("VERIFIED") ? has_verified : has_rejected) = true;
          out << line << '\n';
        });
      });
    } catch (const ReadError& error) {
      tell(error.what());
      hint();
      return 2;
    }
    hint();
    return has_verified && !has_rejected ? 0 : 1;
  }

 private:
  bool verifies_when_swapped() const {
    std::error_code unknown;
    for (const std::string& file : {graph_, witness_}) {
      if (!std::filesystem::is_regular_file(file, unknown)) return false;
    }
    ReadOptions quiet = stream_.read;
    quiet.note = nullptr;
    struct Answer {
      bool is_verified;
    };
    try {
      verify_files(kind_, witness_, graph_, quiet,
                   [](const std::string& line) { throw Answer{line.starts_with("VERIFIED")}; });
    } catch (const Answer& first) {
      return first.is_verified;
    } catch (const ReadError&) {  // Nor does it work that way round.
    }
    return false;
  }

  StreamOptions stream_;
  std::string kind_, graph_, witness_;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<VerifyCommand>(); }

}  // namespace halin::cli
