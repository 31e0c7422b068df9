#include <filesystem>

#include "commands/commands.hpp"
#include "stream/count_file.hpp"
#include "system/input_file.hpp"

namespace halin::cli {
namespace {

void write_table(Output& out, const Census& census) {
  const auto row = [&out](const auto& vertices, const auto& graphs, const auto& members) {
    out << fmt::format("{:>8} {:>12}", vertices, graphs);
    for (const auto& cell : members) out << fmt::format(" {:>12}", cell);
    out << '\n';
  };
  row("vertices", "graphs",
      std::array{classes[0].name, classes[1].name, classes[2].name, classes[3].name});
  for (const auto& [vertices, tally] : census.by_vertices)
    row(vertices, tally.graphs, tally.members);
  row("total", census.total().graphs, census.total().members);
}

Census merge(const StreamOptions& options) {
  CountMerger merger;
  std::set<std::filesystem::path> seen;
  for (const std::string& path :
       options.files.empty() ? std::vector<std::string>{"-"} : options.files) {
    Input input = open_input(path, options.read);
    merger.add(input);
    std::error_code no_such_path;
    const std::filesystem::path file = std::filesystem::canonical(path, no_such_path);
    if (!no_such_path && !seen.insert(file).second) fail("{}: the file is named twice", path);
  }
  return merger.finish();
}

}  // namespace

int count_command(const Options& options) {
  const std::optional<Shard> shard =
      options.shard.empty() ? std::nullopt : std::optional(parse_shard(options.shard));
  if (shard && !options.wants_json()) fail("only a JSON count records its shard; add --json");
  StreamOptions stream = options.stream;
  stream.writes_as_it_goes = false;
  const Work classify = [](const Record& record, std::uint64_t /*number*/, Output& /*out*/) {
    return classify_record(record);
  };
  with_output(options.output, [&](Output& out) {
    const Census census = options.merge ? merge(stream) : for_each_graph(stream, out, classify);
    options.wants_json() ? write_count_file(out, census, shard) : write_table(out, census);
  });
  return 0;
}

}  // namespace halin::cli
