// Certificates from another producer, and ways to forge them.
#pragma once

#include <nlohmann/json.hpp>

#include "properties.hpp"

namespace halin::proptests {

using Json = nlohmann::json;

// With a trace in random order, and so from another producer.
inline Json honest_certificate(const TestGraph& graph) {
  Json certificate = Json::parse(certificate_of(graph));
  certificate["trace"].clear();
  oracle::Sets kernel(graph);
  for (const oracle::Step& step : oracle::reduce(kernel, below)) {
    Json& written = certificate["trace"].emplace_back(step);
    written.insert(written.begin(), step.size() == 6 ? "D3a" : "D3b");
  }
  return certificate;
}

// Swaps, drops, repeats or reverses items of some list in `part`, or changes one item.
inline void tamper(Json& part, std::size_t vertex_count) {
  Json* list = &part;
  while (!list->empty() && list->front().is_array() && below(3) > 0)
    list = &(*list)[below(list->size())];
  if (list->empty()) return;
  const std::size_t i = below(list->size());
  Json& item = (*list)[i];
  switch (below(item.is_array() ? 4 : 8)) {
    case 0: return std::swap(item, (*list)[below(list->size())]);
    case 1: return list->erase(i);
    case 2: return list->push_back(Json(item));
    case 3: return std::reverse(list->begin() + static_cast<std::ptrdiff_t>(i), list->end());
    default:
      item = item.is_string() ? Json(item == "D3a" ? "D3b" : "D3a") : Json(below(vertex_count + 1));
  }
}

inline void forge(Json& certificate) {
  const std::size_t n = certificate["graph"]["vertices"];
  const auto any_of = [](Json& object) -> Json& {
    return *std::next(object.begin(), static_cast<std::ptrdiff_t>(below(object.size())));
  };
  switch (below(8)) {
    case 0: return tamper(certificate["graph"]["edges"], n);
    case 1: return certificate["graph"]["edges"].push_back({below(n + 1), below(n + 1)});
    case 2: certificate["graph"]["vertices"] = below(n + 2); return;
    case 3: {
      Json& answer = any_of(certificate["verdict"]);
      answer = !answer.get<bool>();
      return;
    }
    case 4:
    case 5:
      if (certificate.contains("witnesses")) return tamper(any_of(certificate["witnesses"]), n);
      [[fallthrough]];
    default: tamper(certificate["trace"], n);
  }
}

// Puts in, drops or replaces a byte or two.
inline std::string with_changed_bytes(std::string text) {
  const std::string syntax = "0123456789,[]{}\":.-e \\";
  const char byte = below(4) == 0 ? static_cast<char>(below(256)) : syntax[below(syntax.size())];
  const std::size_t place = below(text.size());
  const std::size_t removed = below(3);
  return text.replace(place, removed, below(2), byte);
}

}  // namespace halin::proptests
