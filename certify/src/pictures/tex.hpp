// A user's text in TeX, for pdflatex with no package and its default fonts.
#pragma once

#include <string>
#include <string_view>

namespace halin::detail {

/// It stays text. A character that those fonts lack is shown as its code, such as U+4E2D.
std::string tex_text(std::string_view text);

/// Whether they lack none of it.
bool can_typeset(std::string_view text);

}  // namespace halin::detail
