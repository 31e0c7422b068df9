#include "commands/command.hpp"
#include "graph_output.hpp"

namespace halin::cli {
namespace {

class FilterCommand : public Command {
 public:
  Help help() const override {
    return {"filter", "Copy the graphs of a class to the output",
            "nauty-geng -c -d3 9 | halin filter halin"};
  }

  void define(Flags& flags) override {
    flags.graph_class(class_);
    flags.toggle("--invert", invert_, "Copy the graphs that are not in the class");
    flags.files(stream_);
  }

  int run(const std::string& output) override {
    const Work pass_on = [this](const detail::Record& record, std::uint64_t /*number*/,
                                detail::Output& out) {
      if (record.bytes.empty())
        record.place.fail(
            "the graphs of this file cannot be copied separately; use halin convert first");
      const Outcome outcome = classify_record(record);
      if (outcome.verdict[class_] != invert_) {
        out << record.bytes;
        // Or the first graph of the next file would join this line.
        const bool is_open = !record.bytes.ends_with('\n') && !record.place.source->is_binary;
        if (is_open && stream_.files.size() > 1) out << '\n';
      }
      return outcome;
    };
    stream_.copies_records = true;
    stream_.copies_to = format_of_output(output);
    with_output(output, [&](detail::Output& out) { for_each_graph(stream_, out, pass_on); });
    return 0;
  }

 private:
  StreamOptions stream_;
  GraphClass class_ = GraphClass::halin;
  bool invert_ = false;
};

}  // namespace

std::unique_ptr<Command> filter_command() { return std::make_unique<FilterCommand>(); }

}  // namespace halin::cli
