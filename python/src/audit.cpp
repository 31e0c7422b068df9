// The cases of an audit, and the judging of answers. The Python layer calls the user's function.
#include <halin/detail/audit.hpp>
#include <halin/proptests/test_graph.hpp>

#include "bindings.hpp"

namespace halin::python {
namespace {

using detail::Audit;

Words question_names() {
  Words names;
  for (const detail::Question& question : detail::questions()) names.emplace_back(question.name);
  return names;
}

Audit audit_of(std::size_t question, std::uint64_t seed, std::size_t count, bool is_exact,
               std::optional<std::size_t> largest, std::vector<Graph> own_graphs) {
  return {detail::questions()[question], {seed, count, is_exact, largest, std::move(own_graphs)}};
}

std::string complaint_about(Audit& audit, const Graph& graph, std::optional<bool> says_yes,
                            std::optional<std::uint64_t> width, const detail::Witness* witness) {
  return audit.complaint(graph,
                         {.text = "",
                          .says_yes = says_yes,
                          .width = width,
                          .witness = witness != nullptr ? std::optional(*witness) : std::nullopt});
}

std::string graph6_of(const Graph& graph) {
  proptests::TestGraph copy{graph.vertex_count(), {}};
  for (const auto [u, v] : graph.edges()) copy.edges.emplace_back(u, v);
  return graph6(copy);
}

Graph shrunk(const Audit& audit, const Graph& graph, const nb::callable& is_faulty) {
  return audit.shrunk(graph, [&](std::span<const Graph> graphs) -> std::optional<std::size_t> {
    for (std::size_t i = 0; i < graphs.size(); ++i) {
      if (nb::cast<bool>(is_faulty(Graph(graphs[i])))) return i;
    }
    return std::nullopt;
  });
}

}  // namespace

void bind_audit(nb::module_& module) {
  nb::class_<Audit>(module, "Audit")
      .def("cases",
           [](const Audit& it) { return std::vector(it.cases().begin(), it.cases().end()); })
      .def("complaint", complaint_about, nb::arg("graph"), nb::arg("says_yes") = nb::none(),
           nb::arg("width") = nb::none(), nb::arg("witness") = nb::none())
      .def("summary", &Audit::summary, WithoutGil())
      .def("right_answer", &Audit::right_answer, WithoutGil())
      .def("shrunk", shrunk);
  module.def("question_names", question_names)
      .def("graph6", graph6_of)
      .def("audit", audit_of, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none(),
           nb::arg(), WithoutGil());
}

}  // namespace halin::python
