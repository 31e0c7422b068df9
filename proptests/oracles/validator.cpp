// A second checker, as naive as can be: a JSON tree, sets of neighbours, and verdicts that come
// from the oracles, not from the trace.
#include <algorithm>

#include <nlohmann/json.hpp>

#include "oracles.hpp"

namespace halin::oracle {
namespace {

using Json = nlohmann::json;
using Keys = std::set<std::string>;

struct Invalid {};

void need(bool condition) {
  if (!condition) throw Invalid{};
}

void need_keys(const Json& object, const Keys& required, const Keys& optional) {
  need(object.is_object());
  for (const std::string& key : required) need(object.contains(key));
  for (const auto& member : object.items())
    need(required.contains(member.key()) || optional.contains(member.key()));
}

// No object that the format defines is deeper than 2.
Json parse_without_repeated_keys(const std::string& text) {
  std::array<Keys, 3> keys;
  return Json::parse(text, [&](int depth, Json::parse_event_t event, const Json& value) {
    const auto level = static_cast<std::size_t>(depth);
    if (event == Json::parse_event_t::object_start && level < 2) keys[level + 1].clear();
    if (event == Json::parse_event_t::key && level <= 2) need(keys[level].insert(value).second);
    return true;
  });
}

const Json& array(const Json& value) {
  need(value.is_array());
  return value;
}

Vertices vertices(const Json& list, std::size_t n) {
  for (const Json& v : array(list)) need(v.is_number_unsigned() && v.get<std::size_t>() < n);
  return list;
}

TestGraph simple_graph(const Json& json) {
  need_keys(json, {"vertices", "edges"}, {"labels"});
  need(json["vertices"].is_number_unsigned() && json["vertices"].get<std::size_t>() <= 100'000);
  TestGraph graph{json["vertices"], {}};
  for (const Json& edge : array(json["edges"])) {
    const Vertices ends = vertices(edge, graph.vertex_count);
    need(ends.size() == 2 && ends[0] != ends[1]);
    graph.edges.emplace_back(ends[0], ends[1]);
  }
  need(Sets(graph).edge_count() == graph.edges.size());
  if (json.contains("labels")) {
    need(array(json["labels"]).size() == graph.vertex_count &&
         json["labels"].get<Keys>().size() == graph.vertex_count);
  }
  return graph;
}

void need_maximal_trace(Sets graph, const Json& trace) {
  const std::size_t n = graph.size();
  for (Json step : array(trace)) {
    need((array(step).size() == 7 && step[0] == "D3a") || (step.size() == 5 && step[0] == "D3b"));
    step.erase(0);
    need(applies(graph, vertices(step, n)));
    take(graph, step);
  }
  need(steps_that_apply(graph).empty());
}

void need_witnesses(const Sets& graph, const Json& witnesses) {
  need_keys(witnesses, {}, {"leaf-cycle", "hamiltonian-cycle", "embedding"});
  for (const auto& witness : witnesses.items()) {
    if (witness.key() == "embedding") {
      for (const Json& rotation : array(witness.value())) vertices(rotation, graph.size());
      need(is_planar_embedding(graph, witness.value()));
    } else {
      const Vertices cycle = vertices(witness.value(), graph.size());
      need(witness.key() == "leaf-cycle" ? is_leaf_cycle(graph, cycle)
                                         : is_hamiltonian_cycle(graph, cycle));
    }
  }
}

}  // namespace

Answers answers(const TestGraph& graph) {
  Sets kernel(graph);
  reduce(kernel, [](std::size_t) { return 0; });
  return {!leaf_sets_by_syslo_proskurowski(graph).empty(), kernel.is_k4(), is_wheel(Sets(graph)),
          is_dual_3_tree(graph)};
}

std::optional<Answers> validate(const std::string& text) try {
  const Json json = parse_without_repeated_keys(text);
  need_keys(json, {"format", "version", "graph", "trace", "verdict"}, {"witnesses", "meta"});
  need(json["format"] == "halin-certificate" && json["version"].is_number_unsigned() &&
       json["version"] == 1);
  need(!json.contains("meta") || json["meta"].is_object());
  const TestGraph graph = simple_graph(json["graph"]);
  need_maximal_trace(Sets(graph), json["trace"]);
  need_witnesses(Sets(graph), json.value("witnesses", Json::object()));
  const Answers truth = answers(graph);
  need(json["verdict"] == Json{{"halin", truth[0]},
                               {"d3-reducible", truth[1]},
                               {"wheel", truth[2]},
                               {"dual-3-tree", truth[3]}});
  return truth;
} catch (const Invalid&) {
  return std::nullopt;
} catch (const Json::exception&) {
  return std::nullopt;
}

}  // namespace halin::oracle
