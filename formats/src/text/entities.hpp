// Characters that are spelled as in HTML, which GML and Pajek have taken over.
#pragma once

#include <string>
#include <string_view>

namespace halin::detail {

/// Decodes &amp; and &#38; and the like. Any other & stays.
std::string without_entities(std::string_view text);

}  // namespace halin::detail
