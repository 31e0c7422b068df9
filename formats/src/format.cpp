// Choosing a format. Content outranks the extension, and two equal claims are an error.
#include <algorithm>
#include <filesystem>

#include <halin/detail/format.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

constexpr std::size_t sample_size = 1U << 16U;

Match match(const Format& format, const Sample& sample) {
  return format.sniff == nullptr ? Match::no : format.sniff(sample);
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
        match(*format, {start.substr(0, sample_size), false}) == Match::yes) {
      return format;
    }
  }
  return nullptr;
}

const Format& best_match(Input& input) {
  const Format* const by_extension =
      format_with_extension(extension_of(input.source()->options.name));
  if (by_extension == nullptr || by_extension->is_told_by_first_line) {
    if (const Format* format = told_by_first_line(input)) return *format;
  }
  const Sample sample = sample_of(input);
  if (by_extension != nullptr && match(*by_extension, sample) == Match::yes) return *by_extension;
  if (const Format* format = format_sure_of(sample)) return *format;
  if (by_extension != nullptr) return *by_extension;
  std::vector<const Format*> possible;
  for (const Format* format : formats()) {
    if (match(*format, sample) == Match::maybe) possible.push_back(format);
  }
  if (possible.size() == 1) return *possible[0];
  const Place start{input.source().get(), 1};
  if (possible.empty()) {
    start.fail("{} starts no graph format that halin knows; name one with --from",
               excerpt(trim(input.peek_line())));
  }
  start.fail("the format is ambiguous; say --from {} or --from {}", possible[0]->name,
             possible[1]->name);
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
    if (match(*format, sample) == Match::yes) return format;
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

const Format& detect_format(Input& input) {
  const std::string& name = input.source()->options.format;
  const Format* const format = name.empty() ? &best_match(input) : format_named(name);
  if (format == nullptr) throw std::invalid_argument("there is no format " + excerpt(name));
  input.peek(1);
  input.detect_line_ends();
  return *format;
}

void read_records(Input& input, const Sink& sink) {
  Reader reader{input, sink};
  detect_format(input).read(reader);
}

NamedGraph read_one_graph(Input& input) {
  std::optional<NamedGraph> graph;
  read_records(input, [&](const Record& record) {
    if (graph) record.place.fail("a second graph, where only one can be used");
    graph = record.take_graph();
  });
  if (!graph) Place{input.source().get()}.fail("there is no graph in it");
  return std::move(*graph);
}

}  // namespace halin::detail
