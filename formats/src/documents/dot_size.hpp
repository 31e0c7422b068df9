// How much memory Graphviz will take for a text. It has no limit of its own, and crashes without.
#pragma once

#include <string_view>

#include <halin/detail/document.hpp>

namespace halin::detail {

constexpr Syntax dot_syntax{"{", "}", "\"", true, true, true};

/// Fails if groups or attributes expand past the limit, and throws std::bad_alloc if the memory for
/// the graph cannot be had.
void require_room_for_dot(std::string_view text, const Place& place);

}  // namespace halin::detail
