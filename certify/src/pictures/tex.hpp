// A user's text in TeX, for pdflatex with no package and its default fonts.
#pragma once

#include <string>
#include <string_view>

namespace halin::detail {

constexpr std::string_view tex_opening =
    R"(% Compile this with pdflatex; or load tikz in your paper, and \input it.
\def\halinend{}
\ifdefined\tikzpicture\else
  \documentclass{article}\usepackage{tikz}\pagestyle{empty}
  \def\halinend{\end{document}}\begin{document}\noindent
\fi
)";

/// It stays text. A character that those fonts lack is shown as its code, such as U+4E2D.
std::string tex_text(std::string_view text);

/// Whether they lack none of it.
bool can_typeset(std::string_view text);

}  // namespace halin::detail
