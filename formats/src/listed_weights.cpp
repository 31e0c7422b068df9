#include <algorithm>
#include <numeric>

#include <halin/detail/listed_weights.hpp>
#include <halin/detail/numbers.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

bool is_usual_key(std::string_view key) { return lower_case(key) == ListedWeights::usual_key; }

bool names_vertices(std::string_view key) {
  return lower_case(key) == "label" || lower_case(key).ends_with("name");
}

// Edges have weights by default, and vertices only if the request names them.
bool is_requested(Weighted of, std::string_view key, const WeightRequest& request) {
  if (request.of != of) return false;
  if (request.key.empty()) return of == Weighted::edges && is_usual_key(key);
  return key == request.key || (request.key == ListedWeights::usual_key && is_usual_key(key));
}

// As NumPy prints a number: np.float64(0.5). networkx writes that in capitals in GML.
std::string_view without_wrapper(std::string_view text) {
  if (!text.ends_with(')')) return text;
  const std::size_t open = text.find('(');
  const std::string wrapper = lower_case(text.substr(0, open));
  const bool is_numpy = wrapper.starts_with("np.") || wrapper.starts_with("numpy.");
  return is_numpy && open < text.size() ? text.substr(open + 1, text.size() - open - 2) : text;
}

}  // namespace

void refuse_weights(const Place& place, std::string cause) {
  place.fail_with({{Suggestion::Action::ignore_weights}}, std::move(cause));
}

void ListedWeights::add_on_request(Weighted of, std::size_t index, std::string_view key,
                                   std::string_view text, const Place& place) {
  text = without_wrapper(trim(text));
  if (is_requested(of, key, place.source->weight_request.value())) {
    of_ = of;
    keep(index, text, place);
  } else if (!text.empty() && !is_among(key, "id key networkx_key")) {
    pass_over(of, key, text, place);
  }
}

void ListedWeights::keep(std::size_t index, std::string_view text, const Place& place) {
  if (entries_.size() <= index) entries_.resize(index + 1);
  Entry& entry = entries_[index];
  entry.position = place.position;
  if (text.empty()) return;
  const std::optional<Weight> weight = to_weight(text);
  const bool has_comma = text.find(',') != std::string_view::npos;
  if (!weight) {
    const char* const flaw = !to_real(text) ? "is not a finite decimal number"
                             : has_comma    ? "has a comma that may mark decimals or thousands"
                                            : "overflows 64 bits";
    refuse_weights(place, fmt::format("the weight {} {}", excerpt(text), flaw));
  }
  has_decimal_comma_ = has_decimal_comma_ || has_comma;
  has_decimal_point_ = has_decimal_point_ || text.find('.') != std::string_view::npos;
  if (has_decimal_comma_ && has_decimal_point_)
    refuse_weights(place, "some weights have a point and some a comma, so one may mark thousands");
  if (entry.weight && !are_equal(*entry.weight, *weight)) {
    refuse_weights(place, fmt::format("one {} has the weights {} and {}",
                                      of_ == Weighted::edges ? "edge" : "vertex",
                                      weight_text(*entry.weight), text));
  }
  entry.weight = weight;
}

void ListedWeights::pass_over(Weighted of, std::string_view key, std::string_view text,
                              const Place& place) {
  const WeightRequest& request = place.source->weight_request.value();
  const std::optional<double> number = to_real(text);
  const bool may_be_meant = request.of == of && (of == Weighted::edges || !names_vertices(key));
  if (may_be_meant && number && other_keys_.size() < 3 && std::ranges::count(other_keys_, key) == 0)
    other_keys_.emplace_back(key);
  if (may_be_meant && !number && doubtful_key_.empty() && std::ranges::any_of(text, is_digit))
    doubtful_key_ = key;
  if (!number || *number == 1) return;
  const Place file{place.source};
  if (of == Weighted::edges) {
    if (request.of != of) file.note("the weights of the edges are not used");
  } else if (is_usual_key(key) && request.of != of) {
    file.note("the weights of the vertices are not used");
  } else if (is_usual_key(key) && request.key.empty()) {
    file.note_with({Suggestion::Action::weigh_by, std::string(key)},
                   "each vertex counts as 1, although the vertices have weights");
  }
}

void ListedWeights::renumber(Weighted of, std::span<const Vertex> new_index) {
  if (of != of_ || entries_.empty()) return;
  std::vector<Entry> moved(new_index.size());
  for (std::size_t i = 0; i < entries_.size(); ++i) moved[new_index[i]] = entries_[i];
  entries_ = std::move(moved);
}

void ListedWeights::drop_loops(std::span<const Edge> arcs) {
  if (of_ != Weighted::edges) return;
  std::size_t kept = 0;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    if (arcs[i].u != arcs[i].v) entries_[kept++] = entries_[i];
  }
  entries_.resize(kept);
}

std::optional<Weight> ListedWeights::weight_at(std::size_t index) const {
  if (index < entries_.size() && entries_[index].weight) return entries_[index].weight;
  return missing_is_one_ ? std::optional<Weight>(1) : std::nullopt;
}

Place ListedWeights::place_of(std::size_t index, const Place& graph) const {
  const std::size_t position = index < entries_.size() ? entries_[index].position : 0;
  return {graph.source, position != 0 ? position : graph.position};
}

// No datum had the key. That is an unweighted graph only if no other datum may be meant.
void ListedWeights::require_unweighted(const Place& place) const {
  const WeightRequest& request = place.source->weight_request.value();
  std::vector<Suggestion> suggestions;
  suggestions.reserve(other_keys_.size() + 1);
  for (const std::string& key : other_keys_)
    suggestions.push_back({Suggestion::Action::weigh_by, key});
  if (!request.key.empty()) {
    place.fail_with(suggestions, fmt::format("no {} has a weight called {}",
                                             request.of == Weighted::edges ? "edge" : "vertex",
                                             excerpt(request.key)));
  }
  if (request.of != Weighted::edges) return;
  if (suggestions.empty() && !doubtful_key_.empty()) {
    refuse_weights(place, fmt::format("{} may hold weights, but they are not plain numbers",
                                      excerpt(doubtful_key_)));
  }
  if (suggestions.empty()) return place.note("the edges have no weights, so each counts as 1");
  suggestions.push_back({Suggestion::Action::ignore_weights});
  place.fail_with(suggestions, "the edges have numbers, but none is called 'weight'");
}

Weights ListedWeights::of_graph(const NamedGraph& named, std::span<const Edge> arcs,
                                const Place& place) const {
  if (std::ranges::none_of(entries_, [](const Entry& it) { return it.weight.has_value(); })) {
    if (entries_.empty() || !other_keys_.empty()) require_unweighted(place);
    if (entries_.empty() || missing_is_one_) return {};
  }
  if (!other_keys_.empty() && to_integer(other_keys_[0]) &&
      place.source->weight_request.value().key.empty()) {
    Place{place.source}.note_with(
        {Suggestion::Action::weigh_by, other_keys_[0]},
        "the weights are from the column after the endpoints, and a later column is not used");
  }
  if (of_ == Weighted::edges) return of_edges(named, arcs, place);
  Weights weights;
  weights.reserve(named.names.size());
  for (Vertex v = 0; v < named.names.size(); ++v) {
    const std::optional<Weight> weight = weight_at(v);
    if (!weight) place_of(v, place).fail("vertex {} has no weight", named.names[v]);
    weights.push_back(*weight);
  }
  return weights;
}

// A Graph keeps the first of each edge in order. So an arc is either the next edge or a repeat.
Weights ListedWeights::of_edges(const NamedGraph& named, std::span<const Edge> arcs,
                                const Place& place) const {
  const std::span<const Edge> edges = named.graph.edges();
  const auto ends_of = [](Edge edge) -> std::pair<Vertex, Vertex> {
    return std::minmax(edge.u, edge.v);
  };
  const auto ends_at = [&](std::size_t index) { return ends_of(edges[index]); };
  std::vector<std::size_t> sorted(arcs.size() > edges.size() ? edges.size() : 0);
  std::iota(sorted.begin(), sorted.end(), 0);
  std::ranges::sort(sorted, {}, ends_at);

  Weights weights;
  weights.reserve(edges.size());
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    const Edge arc = arcs[i];
    if (arc.u == arc.v) continue;
    const auto refuse = [&](const std::string& flaw) {
      refuse_weights(place_of(i, place), fmt::format("the edge {} -- {} {}", named.names[arc.u],
                                                     named.names[arc.v], flaw));
    };
    const std::optional<Weight> weight = weight_at(i);
    if (!weight) refuse("has no weight");
    if (weights.size() < edges.size() && arc == edges[weights.size()]) {
      weights.push_back(weight.value());
      continue;
    }
    const Weight& earlier = weights[*std::ranges::lower_bound(sorted, ends_of(arc), {}, ends_at)];
    if (!are_equal(earlier, weight.value())) {
      refuse(fmt::format("is listed with the weights {} and {}", weight_text(earlier),
                         weight_text(weight.value())));
    }
  }
  return weights;
}

}  // namespace halin::detail
