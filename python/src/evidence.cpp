// Certificates, explanations, pictures, and the judges of witnesses.
#include <algorithm>
#include <sstream>

#include <halin/detail/explanation.hpp>
#include <halin/detail/judging.hpp>
#include <halin/detail/names.hpp>
#include <halin/detail/pictures.hpp>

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

// The vertices of its parts are those of a graph with `vertex_count`.
detail::Witness witness_of(std::size_t vertex_count, const std::optional<Vertices>& cycle,
                           const std::optional<Pairs>& edges, const std::optional<Lists>& bags,
                           const Pairs& bag_tree, std::optional<std::uint64_t> width,
                           std::optional<bool> says_planar, const std::optional<Vertices>& leaves,
                           bool are_edges_of_cycle, const Sides& sides) {
  std::vector<Rectangle> rectangles;
  rectangles.reserve(sides.size());
  for (const auto& [left, bottom, right, top] : sides)
    rectangles.push_back({left, bottom, right, top});
  return {.names = Names(vertex_count, 0),
          .first_position = 0,
          .cycle = cycle,
          .leaves = leaves,
          .edges = edges ? std::optional(edges_of(*edges)) : std::nullopt,
          .bags = bags ? std::optional(packed(*bags)) : std::nullopt,
          .bag_tree = edges_of(bag_tree),
          .rectangles = std::move(rectangles),
          .width = width,
          .stated_answer = says_planar,
          .are_edges_of_cycle = are_edges_of_cycle};
}

Judgement judge_witness(detail::WitnessKind kind, const Graph& graph, const Words& names,
                        const detail::Witness& witness) {
  return detail::judge(kind, {graph, Names(names)}, witness,
                       [](const char* /*kind*/, const std::string& /*remark*/) {});
}

// The picture, and what a viewer may miss in it. Only a page needs its names to be distinct.
std::pair<std::string, Words> picture_of(const Graph& graph, const Words& names,
                                         const std::optional<Pairs>& own_cycle, Layout layout,
                                         bool highlight, bool packing, bool mono, bool shows_names,
                                         PictureFormat format) {
  Words notes;
  const PictureOptions options{.format = format,
                               .layout = layout,
                               .highlight = highlight,
                               .packing = packing,
                               .mono = mono,
                               .shows_names = shows_names,
                               .note = [&](const std::string& note) { notes.push_back(note); }};
  const Names shown =
      format == PictureFormat::html ? Names(names) : detail::UncheckedNames::distinct(names);
  const auto edges = own_cycle ? std::optional(edges_of(*own_cycle)) : std::nullopt;
  std::string text = written_by(
      [&](std::ostream& out) { detail::write_picture_with(edges, out, graph, shown, options); });
  return {std::move(text), std::move(notes)};
}

}  // namespace

void bind_evidence(nb::module_& module) {
  const nb::exception<checker::Unreadable> unreadable(module, "Unreadable");
  nb::class_<Judgement>(module, "Judgement")
      .def_ro("verified", &Judgement::verified)
      .def_ro("reason", &Judgement::reason);
  const nb::class_<detail::Witness> witness(module, "Witness");
  nb::enum_<detail::WitnessKind>(module, "WitnessKind")
      .value("decomposition", detail::WitnessKind::decomposition)
      .value("hamiltonian_cycle", detail::WitnessKind::hamiltonian_cycle)
      .value("embedding", detail::WitnessKind::embedding)
      .value("kuratowski", detail::WitnessKind::kuratowski)
      .value("planarity", detail::WitnessKind::planarity)
      .value("rectangles", detail::WitnessKind::rectangles)
      .value("tree_decomposition", detail::WitnessKind::tree_decomposition);
  nb::enum_<Layout>(module, "Layout")
      .value("auto", Layout::automatic)
      .value("lombardi", Layout::lombardi)
      .value("radial", Layout::radial)
      .value("planar", Layout::planar)
      .value("force", Layout::force)
      .value("rectangles", Layout::rectangles);
  nb::enum_<PictureFormat>(module, "PictureFormat")
      .value("svg", PictureFormat::svg)
      .value("html", PictureFormat::html)
      .value("tikz", PictureFormat::tikz);
  module.def("certify", certificate_of, WithoutGil())
      .def("check", check_text, nb::arg("text"), nb::arg("graph").none(), nb::arg("labels"))
      .def("explain", explanation_of, WithoutGil())
      .def("judge_explanation", judge_explanation, WithoutGil())
      .def("witness", witness_of, nb::arg("n"), nb::arg("cycle") = nb::none(),
           nb::arg("edges") = nb::none(), nb::arg("bags") = nb::none(),
           nb::arg("bag_tree") = Pairs(), nb::arg("width") = nb::none(),
           nb::arg("says_planar") = nb::none(), nb::arg("leaves") = nb::none(),
           nb::arg("are_edges_of_cycle") = false, nb::arg("sides") = Sides())
      .def("judge", judge_witness, WithoutGil())
      .def("draw", picture_of, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg(),
           nb::arg(), nb::arg(), nb::arg(), nb::arg(), WithoutGil());
}

}  // namespace halin::python
