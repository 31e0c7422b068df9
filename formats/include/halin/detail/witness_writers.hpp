// What `halin witness` can write: a row for each kind and format, the default format first.
#pragma once

#include <span>
#include <string_view>

#include <halin/detail/names.hpp>
#include <halin/recognize.hpp>

namespace halin::detail {

struct Subject {
  const Names& names;
  const Reduction& reduction;
  bool wants_all;
};

struct WitnessWriter {
  std::string_view kind, format;
  std::string_view extensions;  ///< Separated by blanks.
  GraphClass needs;
  void (*write)(Output&, const Subject&);
  std::string_view header = {};
};

std::span<const WitnessWriter> witness_writers();

}  // namespace halin::detail
