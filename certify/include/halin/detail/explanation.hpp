// Explanations in words and in JSON. Not a public interface.
#pragma once

#include <array>

#include <halin/certify.hpp>
#include <halin/detail/names.hpp>

namespace halin::detail {

/// In the order of Explanation::Kind.
constexpr std::array<std::string_view, 7> explanation_kinds{
    "leaf-cycle", "too-small", "low-degree", "too-dense", "cut", "kuratowski", "no-leaf-face"};

/// The members of its object, from "halin" on.
void write_explanation_json(Output& out, const Explanation& explanation, const Names& names);

/// Its gist, for under a picture.
std::string caption_of(const Graph& graph, const Explanation& explanation, const Names& names);

}  // namespace halin::detail
