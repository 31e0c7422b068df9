// The JSON form of a census, and adding up the shards of one. docs/commands.md specifies the file.
#pragma once

#include <map>
#include <optional>

#include <halin/detail/input.hpp>
#include <halin/generate.hpp>

#include "stream/census.hpp"

namespace halin::cli {

Shard parse_shard(std::string_view text);

void write_count_file(detail::Output& out, const Census& census, const std::optional<Shard>& shard);

/// Adds up count files: either all the shards of one census, or files that are no shards.
class CountMerger {
 public:
  void add(detail::Input& input);
  Census finish() const;

 private:
  void add_shard(const std::optional<Shard>& shard, const detail::Place& place);

  Census sum_;
  std::optional<std::uint64_t> shard_count_;  // 0 for files that are no shards.
  std::map<std::uint64_t, std::string> place_of_shard_;
};

}  // namespace halin::cli
