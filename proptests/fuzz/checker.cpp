// Whatever the checker verifies, the naive validator must accept, with the oracles' verdict.
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include <halin/checker.hpp>

#include "bridge.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  // What follows a zero byte is a file for --graph.
  const std::string bytes(data, data + size);
  const std::string text = bytes.substr(0, bytes.find('\0'));
  std::istringstream in(text);
  std::istringstream graphs(bytes.substr(std::min(text.size() + 1, size)));
  std::vector<halin::checker::Result> results;
  try {
    const bool verified = halin::checker::check(
        in, {.graphs = text.size() < size ? &graphs : nullptr, .max_vertices = 100},
        [&](const auto& result) { results.push_back(result); });
    if (!verified || results.size() > 1) return 0;
  } catch (const halin::checker::Unreadable&) {
    return 0;
  }
  const auto& proved = results.at(0).proved;
  if (!proved || halin::oracle::validate(text) != halin::proptests::as_answers(*proved))
    std::abort();
  return 0;
}
