#include "problems.hpp"

namespace halin::cli {

using detail::Problem;

Words problem_names() {
  return {"tour", "independent-set", "dominating-set", "colouring", "coloring"};
}

std::optional<Problem> problem_named(std::string_view name) {
  if (name == "tour") return Problem::tour;
  if (name == "independent-set") return Problem::independent_set;
  if (name == "dominating-set") return Problem::dominating_set;
  if (name == "colouring" || name == "coloring") return Problem::colouring;
  return std::nullopt;
}

void WeightFlags::define(Flags& flags) {
  const Flag key =
      flags.parsed("--weights", "KEY",
                   "The column or attribute with the weights of the edges, or of a set's vertices",
                   [this](const std::string& given) { key_ = given; });
  flags.toggle("--unweighted", unweighted_, "Ignore all weights in the graph's file").exclude(key);
}

std::optional<detail::WeightRequest> WeightFlags::request_for(
    std::optional<Problem> problem) const {
  if (unweighted_) return std::nullopt;
  if (key_ && key_->empty()) fail("--weights needs the name of a column or an attribute");
  if (problem && problem != Problem::colouring) {
    return detail::WeightRequest{problem == Problem::tour ? Weighted::edges : Weighted::vertices,
                                 key_.value_or("")};
  }
  if (key_) fail("--weights works only with tour, independent-set and dominating-set");
  return detail::WeightRequest{};
}

}  // namespace halin::cli
