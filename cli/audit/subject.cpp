#include "audit/subject.hpp"

#include <algorithm>

#include <halin/detail/text.hpp>
#include <halin/detail/verdicts.hpp>

#include "system/error.hpp"
#include "verify/verification.hpp"

namespace halin::cli {

AuditSubject::AuditSubject(const std::string& name) {
  if (const auto* const found = std::ranges::find(detail::classes, name, &detail::NamedClass::name);
      found != detail::classes.end()) {
    class_ = found->value;
  } else if (detail::is_among(name, "decomposition hamiltonian-cycle embedding")) {
    kind_ = name;
    if (name != "decomposition") class_ = GraphClass::d3_reducible;
  } else {
    fail(
        "there is no class '{}'; choose halin, d3-reducible, wheel or dual-3-tree, or the witness "
        "decomposition, hamiltonian-cycle or embedding",
        name);
  }
}

bool AuditSubject::is_member(const Graph& graph) const { return classify(reduce(graph))[class_]; }

std::string_view AuditSubject::class_name() const { return detail::name_of(class_); }

bool AuditSubject::suits(const Graph& graph) const {
  return kind_ != "hamiltonian-cycle" || graph.vertex_count() <= 12 || is_member(graph);
}

bool AuditSubject::is_an_answer(std::string_view answer) const {
  return !kind_.empty() || detail::is_among(detail::lower_case(answer), "yes true 1 no false 0");
}

std::string AuditSubject::complaint(const Graph& graph, std::string_view answer) const {
  if (!is_an_answer(answer))
    return fmt::format("wrote {}, which is not yes, no, true, false, 1 or 0",
                       detail::excerpt(answer));
  const bool says_no =
      detail::is_among(detail::lower_case(answer), kind_.empty() ? "no false 0" : "no null none");
  const std::size_t n = graph.vertex_count();
  const std::string subject = "this graph on " + detail::counted(n, "vertex", "vertices");
  if (kind_.empty() || says_no) {
    const bool truth = is_member(graph);
    if (truth != says_no) return "";
    return fmt::format("says {} to {}, and its certificate proves {}={}", says_no ? "no" : "yes",
                       subject, class_name(), truth ? "yes" : "no");
  }
  const Judgement judgement = judge_text(kind_, {graph, Names(n, 0)}, std::string(answer) + '\n');
  return judgement.verified ? ""
                            : fmt::format("gives a false {} for {}: {}; its answer is {}", kind_,
                                          subject, judgement.reason, detail::excerpt(answer));
}

}  // namespace halin::cli
