// The attributes of nodes and links in JSON, as libraries write them.
#pragma once

#include <string>

#include <nlohmann/json.hpp>

#include <halin/detail/text.hpp>

namespace halin::detail {

using Json = nlohmann::json;

// Python writes these three, which JSON does not have. Each becomes a string of the same
// length, which holds only the character DEL.
inline void replace_infinities(std::string& text) {
  bool is_in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '"') is_in_string = !is_in_string;
    if (text[i] == '\\') ++i;
    if (is_in_string || i >= text.size() || (text[i] != 'I' && text[i] != 'N')) continue;
    if (text.compare(i, 8, "Infinity") == 0) {
      text.replace(i, 8, "\"\x7f\"     ");
      if (i > 0 && text[i - 1] == '-') text[i - 1] = ' ';
      is_in_string = true;
    } else if (text.compare(i, 3, "NaN") == 0) {
      text.replace(i, 3, "\"\x7f\"");
      is_in_string = true;
    }
  }
}

inline bool was_not_finite(const Json& value) {
  return value.is_string() && value.get_ref<const std::string&>() == "\x7f";
}

inline std::string attribute_text(const Json& value) {
  if (was_not_finite(value)) return "NaN";
  return value.is_string() ? value.get<std::string>() : value.dump();
}

// rustworkx, graphology and Neo4j keep the attributes in an object of their own.
void for_each_attribute(const Json& item, const auto& take) {
  for (const auto& [key, value] : item.items()) {
    if (!value.is_object() || !is_among(key, "data attributes properties")) {
      take(key, value);
      continue;
    }
    for (const auto& [inner_key, inner] : value.items()) take(inner_key, inner);
  }
}

}  // namespace halin::detail
