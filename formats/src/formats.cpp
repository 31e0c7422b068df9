// The public calls: from the standard streams to the readers and writers.
#include <istream>
#include <ostream>

#include <halin/detail/format.hpp>
#include <halin/detail/text.hpp>
#include <halin/formats.hpp>

namespace halin {
namespace {

// It goes by the buffer, so that the end of the input throws nothing, whatever the stream's mask.
detail::Bytes bytes_of(std::istream& in) {
  return [&in](std::span<char> to) {
    if (in.fail())
      throw detail::BadBytes("cannot read the input: the stream is not open, or has failed");
    try {
      return static_cast<std::size_t>(in.rdbuf()->sgetn(to.data(), std::ssize(to)));
    } catch (const std::ios::failure& failure) {
      throw detail::BadBytes("cannot read the input: " + failure.code().message());
    }
  };
}

}  // namespace

NamedGraph read_graph(std::istream& in, const ReadOptions& options) {
  detail::Input input(options, bytes_of(in));
  return detail::read_one_graph(input);
}

WeightedGraph read_weighted_graph(std::istream& in, Weighted of, const std::string& key,
                                  const ReadOptions& options) {
  detail::Input input(options, bytes_of(in));
  input.source()->weight_request = {of, key};
  return detail::read_one_weighted_graph(input);
}

void read_graphs(std::istream& in, const std::function<void(NamedGraph)>& take,
                 const ReadOptions& options) {
  detail::Input input(options, bytes_of(in));
  detail::read_records(input, [&take](const detail::Record& record) { take(record.take_graph()); });
}

void write_graph(std::ostream& out, const Graph& graph, std::string_view format, const Names& names,
                 const std::function<void(const std::string&)>& note) {
  const detail::Format* const found = detail::format_named(format);
  if (found == nullptr || found->write == nullptr) {
    throw std::invalid_argument("halin does not write " + detail::excerpt(format));
  }
  detail::require_names_of(graph, names);
  const auto hear = [&note](const char* /*kind*/, const std::string& remark) {
    if (note) note(remark);
  };
  detail::write_to(out, [&](detail::Output& buffer) {
    found->write(buffer << found->header, {graph, names, hear});
  });
}

}  // namespace halin
