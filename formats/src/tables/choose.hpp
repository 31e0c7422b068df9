// Choosing the reading of a table.
#pragma once

#include "tables/rows.hpp"

namespace halin::detail {

/// The one reading that accounts for the input, among those that its options allow. Otherwise it
/// fails with the row that is in the way, and suggests the readings that fit.
DetectedFormat choose_reading(Input& input, const RowSource& printed = nullptr);

}  // namespace halin::detail
