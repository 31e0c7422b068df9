// Certificates, explanations, pictures, and the judges of witnesses.
#include <algorithm>
#include <sstream>

#include <halin/detail/explanation.hpp>
#include <halin/detail/judging.hpp>

#include "bindings.hpp"

namespace halin::python {
namespace {

// A stream would take a lack of memory for a failed write, and hand back half a text.
std::string written_by(const std::function<void(std::ostream&)>& write) {
  std::ostringstream out;
  out.exceptions(std::ios::badbit);
  write(out);
  return out.str();
}

std::string certificate_of(const Graph& graph, const Words& labels) {
  return written_by([&](std::ostream& out) { write_certificate(out, graph, Names(labels)); });
}

std::pair<std::optional<Answers>, std::string> check_text(const nb::bytes& text, const Graph* graph,
                                                          const Words& labels) {
  std::istringstream in(std::string(text.c_str(), text.size()));
  const nb::gil_scoped_release released;
  const auto [result, reason] = detail::judge_certificate(in, graph, Names(labels));
  return {result.proved ? std::optional(answers_of(*result.proved)) : std::nullopt, reason};
}

auto explanation_of(const Graph& graph, const Words& names) {
  const Explanation it = explain(graph);
  return std::tuple(std::string(detail::explanation_kinds.at(static_cast<std::size_t>(it.kind))),
                    describe(graph, it, Names(names)), it.vertices, pairs_of(it.edges),
                    lists_of(it.embedding));
}

Judgement judge_explanation(const Graph& graph, const Words& names, const std::string& kind,
                            const Vertices& vertices, const Pairs& edges, const Lists& rotations) {
  const auto* const found = std::ranges::find(detail::explanation_kinds, kind);
  if (found == detail::explanation_kinds.end())
    return {false, "there is no such kind of explanation"};
  const auto its_kind = static_cast<Explanation::Kind>(found - detail::explanation_kinds.begin());
  return verify_explanation(graph, {its_kind, vertices, edges_of(edges), packed(rotations)},
                            Names(names));
}

Judgement judge_decomposition(const Graph& graph, const Words& names, const Vertices& cycle,
                              const std::optional<Pairs>& tree) {
  return tree ? verify_decomposition(graph, {cycle, edges_of(*tree)}, Names(names))
              : verify_leaf_cycle(graph, cycle, Names(names));
}

Judgement judge_hamiltonian_cycle(const Graph& graph, const Words& names, const Vertices& cycle) {
  return verify_hamiltonian_cycle(graph, cycle, Names(names));
}

Judgement judge_embedding(const Graph& graph, const Words& names, const Lists& rotations) {
  return verify_embedding(graph, packed(rotations), Names(names));
}

Judgement judge_kuratowski(const Graph& graph, const Words& names, const Pairs& edges) {
  return verify_kuratowski(graph, edges_of(edges), Names(names));
}

Judgement judge_tree_decomposition(const Graph& graph, const Words& names, const Lists& bags,
                                   const Pairs& tree, std::size_t width) {
  return verify_tree_decomposition(graph, {packed(bags), edges_of(tree), width}, Names(names));
}

// The picture, and what a viewer may miss in it.
std::pair<std::string, Words> svg_of(const Graph& graph, const Words& names, Layout layout,
                                     bool highlight, bool packing, bool mono, bool shows_names) {
  Words notes;
  const PictureOptions options{.layout = layout,
                               .highlight = highlight,
                               .packing = packing,
                               .mono = mono,
                               .shows_names = shows_names,
                               .note = [&](const std::string& note) { notes.push_back(note); }};
  std::string svg =
      written_by([&](std::ostream& out) { write_picture(out, graph, Names(names), options); });
  return {std::move(svg), std::move(notes)};
}

}  // namespace

void bind_evidence(nb::module_& module) {
  const nb::exception<checker::Unreadable> unreadable(module, "Unreadable");
  nb::class_<Judgement>(module, "Judgement")
      .def_ro("verified", &Judgement::verified)
      .def_ro("reason", &Judgement::reason);
  nb::enum_<Layout>(module, "Layout")
      .value("auto", Layout::automatic)
      .value("lombardi", Layout::lombardi)
      .value("radial", Layout::radial)
      .value("planar", Layout::planar)
      .value("force", Layout::force);
  module.def("certify", certificate_of, WithoutGil())
      .def("check", check_text, nb::arg("text"), nb::arg("graph").none(), nb::arg("labels"))
      .def("explain", explanation_of, WithoutGil())
      .def("judge_explanation", judge_explanation, WithoutGil())
      .def("judge_decomposition", judge_decomposition, nb::arg("graph"), nb::arg("names"),
           nb::arg("cycle"), nb::arg("tree").none(), WithoutGil())
      .def("judge_hamiltonian_cycle", judge_hamiltonian_cycle, WithoutGil())
      .def("judge_embedding", judge_embedding, WithoutGil())
      .def("judge_kuratowski", judge_kuratowski, WithoutGil())
      .def("judge_tree_decomposition", judge_tree_decomposition, WithoutGil())
      .def("draw", svg_of, WithoutGil());
}

}  // namespace halin::python
