#include "audit/answer.hpp"

#include <halin/detail/diagnostic.hpp>
#include <halin/detail/text.hpp>
#include <halin/detail/witness_readers.hpp>

#include "verify/verification.hpp"

namespace halin::cli {
namespace {

using Form = detail::Question::Form;

void read_witness(detail::Answer& answer, const detail::Question& question, const Graph& graph) {
  std::vector<detail::Witness> witnesses = witnesses_in(
      answer.text + '\n', question.witness.value(), {graph, Names(graph.vertex_count(), 0)});
  if (witnesses.size() != 1) {
    answer.misunderstanding = "it is not exactly one witness";
    return;
  }
  detail::Witness& witness = witnesses[0];
  // Beside a no, Sage gives the longest path that it has found.
  const bool is_a_no = witness.stated_answer == false && question.form != Form::planarity;
  const bool may_be_bare = question.form == Form::planarity || question.form == Form::hamiltonicity;
  if (question.form != Form::treewidth && witness.stated_answer &&
      (is_a_no || (witness.is_missing && may_be_bare))) {
    answer.says_yes = witness.stated_answer;
  } else {
    answer.witness = std::move(witness);
  }
}

}  // namespace

detail::Answer read_answer(std::string_view line, const detail::Question& question,
                           const Graph& graph) {
  detail::Answer answer{std::string(line)};
  if (question.form == Form::treewidth) {
    answer.width = detail::to_integer(line);
  } else if (question.witness && question.form != Form::planarity &&
             detail::is_among(detail::lower_case(line), "no null none")) {
    answer.says_yes = false;
  } else if (question.form != Form::witness) {
    answer.says_yes = detail::answer_in(line);
  }
  if (answer.width || answer.says_yes) return answer;
  if (!question.witness) {
    answer.misunderstanding = "it is not yes, no, true, false, 1 or 0";
    return answer;
  }
  try {
    read_witness(answer, question, graph);
  } catch (const ReadError& error) {
    answer.misunderstanding = detail::diagnostic_of(error).cause;
  }
  return answer;
}

}  // namespace halin::cli
