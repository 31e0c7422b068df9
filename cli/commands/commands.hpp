// The subcommands. Each returns its exit code, or throws Error or Unmet.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <halin/recognize.hpp>

#include "stream/stream.hpp"
#include "system/error.hpp"
#include "system/output_file.hpp"

namespace halin::cli {

/// The command line. A subcommand looks only at the members that its flags set.
struct Options {
  StreamOptions stream;
  std::string output = "-";
  std::string to;
  std::string kind;
  GraphClass graph_class = GraphClass::halin;
  std::optional<GraphClass> required;
  bool json = false;
  bool all = false;
  bool trace_only = false;
  bool invert = false;
  bool merge = false;
  std::string shard;
  std::uint64_t vertices = 0;
  std::uint64_t count = 1;
  std::uint64_t seed = 1;
  std::vector<std::string> program;
  double timeout = 10;
  std::string layout = "auto";
  bool highlight = false;
  bool packing = false;

  bool wants_json() const { return json || extension_of(output).starts_with("json"); }
};

int recognize_command(const Options& options);
int certify_command(const Options& options);
int witness_command(const Options& options);
int verify_command(const Options& options);
int audit_command(const Options& options);
int filter_command(const Options& options);
int count_command(const Options& options);
int generate_command(const Options& options);
int draw_command(const Options& options);

}  // namespace halin::cli
