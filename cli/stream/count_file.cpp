#include "stream/count_file.hpp"

#include <nlohmann/json.hpp>

#include <halin/detail/document.hpp>
#include <halin/detail/text.hpp>

#include "system/error.hpp"

namespace halin::cli {
namespace {

using Json = nlohmann::json;

constexpr std::uint64_t version = 1;
constexpr std::uint64_t most_graphs = std::uint64_t{1} << 62U;  // So that a sum cannot overflow.

void write_tally(detail::Output& out, const Tally& tally) {
  out << R"("graphs":)" << tally.graphs;
  for (const auto& [name, value] : detail::classes) out << ",\"" << name << "\":" << tally[value];
}

std::uint64_t number(const Json& object, std::string_view key, const detail::Place& place) {
  const auto value = object.find(key);
  if (value == object.end() || !value->is_number_unsigned() ||
      value->get<std::uint64_t>() > most_graphs) {
    place.fail(R"(the count "{}" is missing, or is not a count)", key);
  }
  return *value;
}

Tally read_tally(const Json& object, const detail::Place& place) {
  Tally tally{number(object, "graphs", place)};
  for (std::size_t i = 0; i < detail::classes.size(); ++i) {
    tally.members[i] = number(object, detail::classes[i].name, place);
    if (tally.members[i] > tally.graphs)
      place.fail("a class has more members than there are graphs");
  }
  return tally;
}

Census read_census(const Json& file, const detail::Place& place) {
  if (!file.is_object() || !file.contains("format") || file["format"] != "halin-count") {
    place.fail("expected the output of `halin count --json`");
  }
  if (const std::uint64_t found = number(file, "version", place); found != version) {
    place.fail("the count file has version {}; this halin reads version {}", found, version);
  }
  Census census;
  const Json sizes = file.value("by-vertices", Json());
  if (!sizes.is_object()) place.fail(R"("by-vertices" is missing)");
  for (const auto& size : sizes.items()) {
    const std::optional<std::uint64_t> vertices = detail::to_numeric_name(size.key());
    if (!vertices) place.fail("{} is not a number of vertices", detail::excerpt(size.key()));
    census.by_vertices[*vertices] = read_tally(size.value(), place);
  }
  if (census.total() != read_tally(file, place))
    place.fail("the totals in the count file are not the sums of its rows");
  return census;
}

std::optional<Shard> read_shard(const Json& file, const detail::Place& place) {
  if (!file.contains("shard")) return std::nullopt;
  const Shard shard{number(file["shard"], "index", place), number(file["shard"], "count", place)};
  if (shard.index >= shard.count) place.fail("there is no shard {}/{}", shard.index, shard.count);
  return shard;
}

}  // namespace

Shard parse_shard(std::string_view text) {
  const std::size_t slash = std::min(text.find('/'), text.size());
  const auto index = detail::to_integer(text.substr(0, slash));
  const auto count = detail::to_integer(text.substr(std::min(slash + 1, text.size())));
  if (!index || !count || *index >= *count) {
    fail("--shard {}: expected I/K with I from 0 to K - 1, as for geng", text);
  }
  return {*index, *count};
}

void write_count_file(detail::Output& out, const Census& census,
                      const std::optional<Shard>& shard) {
  out << R"({"format":"halin-count","version":)" << version << ',';
  if (shard)
    out << R"("shard":{"index":)" << shard->index << R"(,"count":)" << shard->count << "},";
  write_tally(out, census.total());
  out << R"(,"by-vertices":{)";
  out.join(census.by_vertices, ",", [&out](const auto& size) {
    write_tally(out << '"' << size.first << "\":{", size.second);
    out << '}';
  });
  out << "}}\n";
}

void CountMerger::add(detail::Input& input) {
  std::optional<detail::Document> document = detail::next_document(input, detail::json_syntax);
  if (!document) detail::Place{input.source().get()}.fail("the count file is empty");
  for (; document; document = detail::next_document(input, detail::json_syntax)) {
    const detail::Place place{input.source().get(), document->first_line()};
    const Json file = Json::parse(document->text(), nullptr, false);
    sum_ += read_census(file, place);
    if (sum_.total().graphs > most_graphs) place.fail("the sum is too large to count");
    add_shard(read_shard(file, place), place);
  }
}

void CountMerger::add_shard(const std::optional<Shard>& shard, const detail::Place& place) {
  const std::uint64_t count = shard ? shard->count : 0;
  if (shard_count_.value_or(count) != count) {
    const auto kind = [](std::uint64_t k) {
      return k == 0 ? "no shard" : fmt::format("one of {} shards", k);
    };
    place.fail("this count is {}, but the count before it is {}", kind(count), kind(*shard_count_));
  }
  shard_count_ = count;
  if (!shard) return;
  const auto [earlier, is_new] = place_of_shard_.emplace(shard->index, place.text());
  if (!is_new) place.fail("shard {}/{} is repeated from {}", shard->index, count, earlier->second);
}

Census CountMerger::finish() const {
  const std::uint64_t count = shard_count_.value_or(0);
  if (place_of_shard_.size() == count) return sum_;
  std::uint64_t first = 0;
  while (place_of_shard_.contains(first)) ++first;
  const std::uint64_t others = count - place_of_shard_.size() - 1;
  fail("shard {}/{} is missing{}", first, count,
       others == 0 ? "" : fmt::format(", and {} more", others));
}

}  // namespace halin::cli
