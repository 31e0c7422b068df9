#include <sstream>

#include <gtest/gtest.h>

#include <halin/certify.hpp>

#include "core/tests/named_graphs.hpp"

namespace halin {
namespace {

// A hub 0, and the rim 1, 2, 3, 4.
const Graph wheel(5, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 2}, {2, 3}, {3, 4}, {4, 1}});
const Names letters({"hub", "a", "b", "c", "<d>"});

VertexLists lists(std::initializer_list<std::vector<Vertex>> all) {
  VertexLists result;
  for (const std::vector<Vertex>& list : all) result.push_back(list);
  return result;
}

std::string certified(const Graph& graph, const Names& names = {},
                      Witnesses witnesses = Witnesses::all) {
  std::ostringstream out;
  write_certificate(out, graph, names, witnesses);
  return out.str();
}

bool is_certificate_of(const std::string& text, const Graph& graph, const Names& names = {}) {
  std::istringstream in(text);
  return verify_certificate(graph, in, names).proved.has_value();
}

TEST(Certificates, AreAboutTheirGraphAndItsNames) {
  EXPECT_TRUE(is_certificate_of(certified(wheel), wheel));
  EXPECT_TRUE(is_certificate_of(certified(wheel, letters), wheel, letters));
  EXPECT_TRUE(is_certificate_of(certified(named::cube()), named::cube()));
  EXPECT_FALSE(is_certificate_of(certified(wheel, letters), wheel));
  EXPECT_FALSE(is_certificate_of(certified(wheel), Graph(5, {{0, 1}})));
  EXPECT_THROW(is_certificate_of(certified(wheel) + certified(wheel), wheel), checker::Unreadable);
  EXPECT_THROW(is_certificate_of("", wheel), checker::Unreadable);
  EXPECT_THROW(certified(named::k4(), letters), std::invalid_argument);
}

TEST(Certificates, MayLeaveOutTheWitnesses) {
  EXPECT_NE(certified(wheel).find("witnesses"), std::string::npos);
  EXPECT_EQ(certified(wheel, {}, Witnesses::none).find("witnesses"), std::string::npos);
}

TEST(Judges, TakeTrueWitnessesAndNoOthers) {
  EXPECT_TRUE(verify_leaf_cycle(wheel, {1, 2, 3, 4}).verified);
  EXPECT_FALSE(verify_leaf_cycle(wheel, {0, 1, 2}).verified);
  EXPECT_TRUE(
      verify_decomposition(wheel, {{1, 2, 3, 4}, {{0, 1}, {2, 0}, {0, 3}, {0, 4}}}).verified);
  EXPECT_FALSE(
      verify_decomposition(wheel, {{1, 2, 3, 4}, {{0, 1}, {1, 2}, {0, 3}, {0, 4}}}).verified);
  EXPECT_TRUE(verify_hamiltonian_cycle(wheel, {0, 1, 2, 3, 4}).verified);
  EXPECT_EQ(verify_hamiltonian_cycle(wheel, {0, 1, 3, 2, 4}, letters).reason,
            "a -- c is not an edge");
  EXPECT_TRUE(
      verify_embedding(wheel, lists({{1, 2, 3, 4}, {2, 0, 4}, {3, 0, 1}, {4, 0, 2}, {1, 0, 3}}))
          .verified);
  EXPECT_FALSE(
      verify_embedding(wheel, lists({{2, 1, 3, 4}, {2, 0, 4}, {3, 0, 1}, {4, 0, 2}, {1, 0, 3}}))
          .verified);
  EXPECT_TRUE(verify_tree_decomposition(wheel, {lists({{0, 1, 2, 3}, {0, 1, 3, 4}}), {{0, 1}}, 3})
                  .verified);
  EXPECT_FALSE(
      verify_tree_decomposition(wheel, {lists({{0, 1, 2, 3}, {0, 3, 4}}), {{0, 1}}, 3}).verified);

  std::vector<Edge> k33;
  for (Vertex i = 0; i < 9; ++i) k33.push_back({i / 3, 3 + i % 3});
  EXPECT_TRUE(verify_kuratowski(Graph(6, k33), k33).verified);
  EXPECT_FALSE(verify_kuratowski(wheel, {wheel.edges().begin(), wheel.edges().end()}).verified);
}

TEST(Judges, RejectWhatIsOutOfRangeOrEmpty) {
  for (const Graph& graph : {wheel, Graph()}) {
    EXPECT_FALSE(verify_leaf_cycle(graph, {1, 2, 99}).verified);
    EXPECT_FALSE(verify_hamiltonian_cycle(graph, {}).verified);
    EXPECT_FALSE(verify_embedding(graph, lists({{}, {}, {}, {}, {99}})).verified);
    EXPECT_FALSE(
        verify_tree_decomposition(graph, {lists({{0, 1, 2, 3, 4}, {0}}), {{0, 99}}, 4}).verified);
    EXPECT_FALSE(verify_kuratowski(graph, {{0, 99}}).verified);
  }
}

TEST(Pictures, ShowNamesAsText) {
  std::ostringstream out;
  write_picture(out, wheel, letters);
  EXPECT_NE(out.str().find("&#60;d&#62;"), std::string::npos);
  EXPECT_TRUE(out.str().ends_with("</svg>\n"));
}

TEST(Pictures, AreRefusedBeforeAnythingIsWritten) {
  std::ostringstream out;
  EXPECT_THROW(write_picture(out, named::cube(), {}, {.layout = Layout::radial}),
               std::domain_error);
  EXPECT_THROW(write_picture(out, Graph(20'001, {})), std::domain_error);
  EXPECT_EQ(out.str(), "");
}

}  // namespace
}  // namespace halin
