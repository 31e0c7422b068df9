#include <filesystem>

#include "commands/command.hpp"
#include "stream/count_file.hpp"
#include "system/input_file.hpp"

namespace halin::cli {
namespace {

void write_table(detail::Output& out, const Census& census) {
  const auto row = [&out](const auto& vertices, const auto& graphs, const auto& members) {
    out << fmt::format("{:>8} {:>12}", vertices, graphs);
    for (const auto& cell : members) out << fmt::format(" {:>12}", cell);
    out << '\n';
  };
  row("vertices", "graphs",
      std::array{detail::classes[0].name, detail::classes[1].name, detail::classes[2].name,
                 detail::classes[3].name});
  for (const auto& [vertices, tally] : census.by_vertices)
    row(vertices, tally.graphs, tally.members);
  row("total", census.total().graphs, census.total().members);
}

Census merge(const StreamOptions& options) {
  CountMerger merger;
  std::set<std::filesystem::path> seen;
  for (const std::string& path :
       options.files.empty() ? std::vector<std::string>{"-"} : options.files) {
    detail::Input input = open_input(path, options.read);
    merger.add(input);
    std::error_code no_such_path;
    const std::filesystem::path file = std::filesystem::canonical(path, no_such_path);
    if (!no_such_path && !seen.insert(file).second) fail("{}: the file is named twice", path);
  }
  return merger.finish();
}

class CountCommand : public Command {
 public:
  Help help() const override {
    return {"count", "Count the graphs of each class",
            "nauty-geng 10 3/8 | halin count --shard 3/8 --json -o 3.json"};
  }

  void define(Flags& flags) override {
    flags.toggle("--json", json_, "Write the counts in JSON, which --merge can read");
    const Flag shard = flags.text("--shard", shard_, "I/K",
                                  "Record that the input is shard I of K, where I starts at 0");
    flags.toggle("--merge", merge_, "Add up counts that were written with --json").exclude(shard);
    flags.files(stream_);
  }

  int run(const std::string& output) override {
    const bool as_json = json_ || is_json_file(output);
    const std::optional<Shard> shard =
        shard_.empty() ? std::nullopt : std::optional(parse_shard(shard_));
    if (shard && !as_json) fail("--shard is recorded only in JSON output; add --json");
    stream_.writes_as_it_goes = false;
    const Work classify = [](const detail::Record& record, std::uint64_t /*number*/,
                             detail::Output& /*out*/) { return classify_record(record); };
    with_output(output, [&](detail::Output& out) {
      const Census census = merge_ ? merge(stream_) : for_each_graph(stream_, out, classify);
      if (as_json) {
        write_count_file(out, census, shard);
      } else {
        write_table(out, census);
      }
    });
    return 0;
  }

 private:
  StreamOptions stream_;
  bool json_ = false, merge_ = false;
  std::string shard_;
};

}  // namespace

std::unique_ptr<Command> count_command() { return std::make_unique<CountCommand>(); }

}  // namespace halin::cli
