// Evening out a straight-line drawing that has no crossing.
#pragma once

#include <vector>

#include <halin/drawing.hpp>

namespace halin::detail {

/// `faces` are the inner ones, each a cycle. The vertices that are `pinned` stay where they are.
void loosen(const std::vector<std::vector<std::size_t>>& faces, const std::vector<bool>& pinned,
            std::vector<Point>& at);

}  // namespace halin::detail
