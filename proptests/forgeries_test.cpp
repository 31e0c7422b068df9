// The checker accepts what the naive validator accepts, and nothing else.
#include <nlohmann/json.hpp>

#include "properties.hpp"

namespace halin::proptests {
namespace {

using Json = nlohmann::json;

// With a trace in random order, and so from another producer.
Json honest_certificate(const TestGraph& graph) {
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
void tamper(Json& part, std::size_t vertex_count) {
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

void forge(Json& certificate) {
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

RC_GTEST_PROP(Completeness, ATraceInAnyOrderVerifies, (const TestGraph& graph)) {
  const std::string text = honest_certificate(graph).dump(static_cast<int>(below(3)) - 1);
  RC_ASSERT(checked(text, &graph) == oracle::answers(graph));
  RC_ASSERT(oracle::validate(text).has_value());
}

RC_GTEST_PROP(Soundness, AChangedCertificateVerifiesExactlyIfItIsStillValid,
              (const TestGraph& graph)) {
  const Json honest = honest_certificate(graph);
  for (int attempt = 0; attempt < 10; ++attempt) {
    Json forged = honest;
    if (below(2) == 0) forged.erase("witnesses");  // Or they would give most forgeries away.
    for (std::size_t changes = 1 + below(2); changes > 0; --changes) forge(forged);
    const std::string text = forged.dump();
    RC_LOG() << text << '\n';
    RC_ASSERT(checked(text) == oracle::validate(text));
  }
}

// The forger's best try: stop early, and claim that the graph is in no class.
RC_GTEST_PROP(Soundness, AShortTraceProvesNothing, ()) {
  const TestGraph graph = *members();
  Json forged = honest_certificate(graph);
  Json& trace = forged["trace"];
  trace.erase(trace.begin() + static_cast<std::ptrdiff_t>(below(trace.size() + 1)), trace.end());
  forged.erase("witnesses");
  for (Json& answer : forged["verdict"]) answer = false;
  RC_ASSERT(!checked(forged.dump()));
}

RC_GTEST_PROP(Soundness, ChangedBytesVerifyOnlyIfTheyAreStillValid, ()) {
  const std::string honest = certificate_of(*small(graphs()));
  const std::string syntax = "0123456789,[]{}\":.-e \\";
  for (int attempt = 0; attempt < 20; ++attempt) {
    std::string text = honest;
    const char byte = below(4) == 0 ? static_cast<char>(below(256)) : syntax[below(syntax.size())];
    const std::size_t place = below(text.size());
    const std::size_t removed = below(3);
    text.replace(place, removed, below(2), byte);
    RC_LOG() << text;
    const std::optional<oracle::Answers> proved = checked(text);
    RC_ASSERT(!proved || proved == oracle::validate(text));
  }
}

RC_GTEST_PROP(Soundness, ACertificateBindsOnlyToItsGraph, (const TestGraph& graph)) {
  RC_PRE(graph.vertex_count >= 2U);
  TestGraph other = graph;
  const std::size_t u = below(graph.vertex_count - 1);
  const std::size_t v = u + 1 + below(graph.vertex_count - 1 - u);
  if (std::erase(other.edges, std::pair(u, v)) + std::erase(other.edges, std::pair(v, u)) == 0)
    other.edges.emplace_back(u, v);
  RC_ASSERT(!checked(certificate_of(graph), &other));
}

}  // namespace
}  // namespace halin::proptests
