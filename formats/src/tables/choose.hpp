// Choosing the reading of a table.
#pragma once

#include <halin/detail/format.hpp>

namespace halin::detail {

/// The one reading that accounts for the input, among those that its options allow. Otherwise it
/// fails with the row that is in the way, or with the flags of the readings that fit.
Detected choose_reading(Input& input);

}  // namespace halin::detail
