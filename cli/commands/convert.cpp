#include <halin/detail/planarity.hpp>

#include "commands/command.hpp"
#include "graph_output.hpp"

namespace halin::cli {
namespace {

class ConvertCommand : public Command {
 public:
  Help help() const override {
    return {"convert", "Write each graph as it was read, in another format",
            "halin convert matrix.csv -o graph.edges"};
  }

  void define(Flags& flags) override {
    flags.choice("--to", to_, format_names(true),
                 "The format (default graph6, or sparse6 past 62 vertices)");
    flags.files(stream_);
  }

  int run(const std::string& output) override {
    const Format* const chosen = chosen_format(to_, output);
    const Work convert = [chosen](const Record& record, std::uint64_t number, Output& out) {
      const auto [graph, names] = record.take_graph();
      const Format& format = chosen != nullptr ? *chosen : default_format(graph.vertex_count());
      if (number > 1) require_holds_many(format);
      if (number > 1 && format.name == "matrix") out << '\n';
      try {
        format.write(out, {.graph = graph,
                           .names = names,
                           .note = record.place.notes(),
                           .embed = planar_embedding});
      } catch (const std::domain_error& error) {
        record.place.fail("{}", error.what());
      }
      return Outcome{graph.vertex_count(), {}};
    };
    with_output(output, [&](Output& out) {
      if (chosen != nullptr) out << chosen->header;
      for_each_graph(stream_, out, convert);
    });
    return 0;
  }

 private:
  StreamOptions stream_;
  std::string to_;
};

}  // namespace

std::unique_ptr<Command> convert_command() { return std::make_unique<ConvertCommand>(); }

}  // namespace halin::cli
