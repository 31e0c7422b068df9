// Choosing a format. A format that announces itself is that format, and what is left is a table.
#include <algorithm>
#include <filesystem>

#include <halin/detail/format.hpp>
#include <halin/detail/text.hpp>

#include "foreign.hpp"
#include "nauty/six_bit.hpp"
#include "tables/choose.hpp"
#include "tables/header.hpp"
#include "tables/writers.hpp"

namespace halin::detail {
namespace {

constexpr std::size_t sample_size = 1U << 16U;

bool has_signature(const Format& format, const Sample& sample) {
  return format.sniff != nullptr && format.sniff(sample);
}

// A pipe may send one line and wait for its answer, so this reads no further.
const Format* told_by_first_line(Input& input) {
  std::string_view start = input.peek(1);
  while (start.size() < sample_size && start.find('\n') == std::string_view::npos) {
    const std::size_t known = start.size();
    start = input.peek(known + 1);
    if (start.size() == known) break;
  }
  for (const Format* format : formats()) {
    if (format->is_told_by_first_line &&
        has_signature(*format, {start.substr(0, sample_size), false})) {
      return format;
    }
  }
  return nullptr;
}

const Format* format_by_signature(Input& input, const Format* by_extension) {
  if (by_extension == nullptr || by_extension->is_told_by_first_line) {
    if (const Format* format = told_by_first_line(input)) return format;
  }
  const Sample sample = sample_of(input);
  if (by_extension != nullptr && has_signature(*by_extension, sample)) return by_extension;
  const Format* const format = format_sure_of(sample);
  const bool is_faint =
      format == nullptr || is_among(format->name, "lists pairs planarity planar_code");
  if (is_faint) refuse_foreign_format(sample, {input.source().get()});
  return format;
}

// If no reading fits, the format that the input most resembles has the better complaint.
DetectedFormat table_or_nearest(Input& input, const Format* by_extension) {
  try {
    return choose_reading(input);
  } catch (const ReadError& error) {
    if (!diagnostic_of(error).suggestions.empty()) throw;
    const Format* nearest = resembles_graph6(sample_of(input)) ? format_named("graph6") : nullptr;
    if (by_extension != nullptr && by_extension->read != nullptr && by_extension->name != "mtx")
      nearest = by_extension;
    if (nearest == nullptr) throw;
    return {*nearest, nearest->read};
  }
}

// Lists in brackets are tables too, once their own reader has taken them apart.
DetectedFormat table_of_any_notation(Input& input) {
  const Format& printed = *format_named("pairs");
  if (input.source()->options.format == printed.name || printed.sniff(sample_of(input)))
    return {printed, printed.read};
  return choose_reading(input);
}

DetectedFormat any_format(Input& input) {
  ReadOptions& options = input.source()->options;
  if (options.format.empty() && input.peek(1).starts_with('#') &&
      input.peek_line().starts_with(format_comment)) {
    const Format* const declared =
        format_named(trim(input.peek_line().substr(format_comment.size())));
    if (declared != nullptr) options.format = declared->name;
  }
  const Format* const by_extension = format_with_extension(extension_of(options.name));
  const Format* format = format_named(options.format);
  if (format == nullptr && !options.format.empty())
    throw std::invalid_argument("there is no format " + excerpt(options.format));
  if (!options.columns.empty()) {
    if (!are_two_columns(options.columns))
      throw std::invalid_argument(
          "the columns must be two different header names or positions, written as A,B");
    if (format != nullptr && !is_among(format->name, "edgelist tsv csv table pairs")) {
      Place{input.source().get()}.fail("columns can be chosen only in an edge list, not in {}",
                                       format->name);
    }
    return table_of_any_notation(input);
  }
  if (format == nullptr) format = format_by_signature(input, by_extension);
  if (format == nullptr) return table_or_nearest(input, by_extension);
  // In the others, a carriage return may be data.
  if (!is_among(format->name, "planar_code dot gml graphml gexf json")) input.unify_line_ends();
  const bool lacks_banner = format->name == "mtx" && !format->sniff(sample_of(input));
  return format->read == nullptr || lacks_banner ? table_of_any_notation(input)
                                                 : DetectedFormat{*format, format->read};
}

}  // namespace

std::vector<std::string_view> Sample::lines(std::string_view comment) const {
  std::vector<std::string_view> found;
  for (std::string_view rest = text; !rest.empty();) {
    const auto* const end =
        std::ranges::find_if(rest, [](char c) { return c == '\n' || c == '\r'; });
    if (end == rest.end() && !is_whole && !found.empty()) break;
    const std::string_view line = trim({rest.begin(), end});
    if (!line.empty() && comment.find(line[0]) == std::string_view::npos) found.push_back(line);
    rest = {std::min(end, rest.end() - 1) + 1, rest.end()};
  }
  return found;
}

Sample sample_of(Input& input) {
  const std::string_view start = input.peek(sample_size + 1);
  return {start.substr(0, sample_size), start.size() <= sample_size};
}

const Format* format_sure_of(const Sample& sample) {
  for (const Format* format : formats()) {
    if (has_signature(*format, sample)) return format;
  }
  return nullptr;
}

std::string extension_of(const std::string& path) {
  std::filesystem::path name = lower_case(path);
  if (name.extension() == ".gz") name = name.stem();
  return name.has_extension() ? name.extension().string().substr(1) : "";
}

const Format* format_named(std::string_view name) {
  const auto found = std::ranges::find(formats(), name, &Format::name);
  return found == formats().end() ? nullptr : *found;
}

const Format* format_with_extension(std::string_view extension) {
  for (const Format* format : formats()) {
    if (is_among(extension, format->extensions)) return format;
  }
  return nullptr;
}

DetectedFormat detect_format(Input& input) {
  DetectedFormat detected = any_format(input);
  if (!input.source()->options.names.empty() && !detected.format.has_attributes) {
    Place{input.source().get()}.fail("no attribute can name the vertices, since {} has none",
                                     detected.format.name);
  }
  return detected;
}

void read_records(Input& input, const Sink& sink) {
  Reader reader{input, sink};
  detect_format(input).read(reader);
}

NamedGraph read_one_graph(Input& input) {
  WeightedGraph read = read_one_weighted_graph(input);
  return {std::move(read.graph), std::move(read.names)};
}

WeightedGraph read_one_weighted_graph(Input& input) {
  std::optional<WeightedGraph> graph;
  read_records(input, [&](const Record& record) {
    if (graph)
      record.place.fail(
          "this is a second graph, but only one can be used; put the graph that you want in its "
          "own file");
    graph = record.take_weighted_graph();
  });
  if (!graph) Place{input.source().get()}.fail("there is no graph in this input");
  return std::move(*graph);
}

}  // namespace halin::detail
