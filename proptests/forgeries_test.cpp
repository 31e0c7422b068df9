// The checker accepts what the naive validator accepts, and nothing else.
#include "forgeries.hpp"

namespace halin::proptests {
namespace {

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
  for (int attempt = 0; attempt < 20; ++attempt) {
    const std::string text = with_changed_bytes(honest);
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
