#include "commands/commands.hpp"

namespace halin::cli {

int filter_command(const Options& options) {
  const Work pass_on = [&options](const Record& record, std::uint64_t /*number*/, Output& out) {
    if (record.bytes.empty()) record.place.fail("the graphs of this file cannot be taken apart");
    const Outcome outcome = classify_record(record);
    if (outcome.verdict[options.graph_class] != options.invert) {
      out << record.bytes;
      // Or the first graph of the next file would join this line.
      const bool is_open = !record.bytes.ends_with('\n') && !record.place.source->is_binary;
      if (is_open && options.stream.files.size() > 1) out << '\n';
    }
    return outcome;
  };
  StreamOptions stream = options.stream;
  stream.copies_records = true;
  stream.copies_to = format_with_extension(extension_of(options.output));
  with_output(options.output, [&](Output& out) { for_each_graph(stream, out, pass_on); });
  return 0;
}

}  // namespace halin::cli
