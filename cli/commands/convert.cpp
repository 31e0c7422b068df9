#include "commands/command.hpp"
#include "graph_output.hpp"

namespace halin::cli {
namespace {

class ConvertCommand : public Command {
 public:
  Help help() const override {
    return {"convert", "Write each graph in another format",
            "halin convert matrix.csv -o graph.edges"};
  }

  void define(Flags& flags) override {
    flags.choice("--to", to_, format_names(true),
                 "The output format (default graph6, or sparse6 for more than 62 vertices)");
    flags.files(stream_);
  }

  int run(const std::string& output) override {
    write_graphs(stream_, chosen_format(to_, output), output);
    return 0;
  }

 private:
  StreamOptions stream_;
  std::string to_;
};

}  // namespace

std::unique_ptr<Command> convert_command() { return std::make_unique<ConvertCommand>(); }

}  // namespace halin::cli
