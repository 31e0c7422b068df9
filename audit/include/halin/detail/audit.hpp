// Testing another program: what to ask it, whether an answer is right, and how to make a faulty
// case smaller. How the program is run is left to the caller. Not a public interface.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <halin/detail/judging.hpp>

namespace halin::detail {

/// What the program is asked about each graph.
struct Question {
  enum class Form {
    membership,  ///< Whether it is in `graph_class`.
    witness,     ///< For a witness, which is due if the graph is in `graph_class`.
    planarity,
    hamiltonicity,
    treewidth,
  };

  std::string_view name;
  Form form;
  GraphClass graph_class = GraphClass::halin;
  std::optional<WitnessKind> witness = {};  ///< The kind that an answer may have.

  bool is_about_halin_graphs() const { return form == Form::membership || form == Form::witness; }
};

std::span<const Question> questions();

struct AuditOptions {
  std::uint64_t seed = 1;
  std::size_t random_count = 400;
  bool is_exact = false;                    ///< Whether a width must be the least possible.
  std::optional<std::size_t> largest = {};  ///< The most vertices of a case that halin makes.
  std::vector<Graph> own_graphs = {};
};

/// What the program said about a graph. A witness calls the vertices by their numbers.
struct Answer {
  std::string text;  ///< All of it, for the report.
  std::optional<bool> says_yes = {};
  std::optional<std::uint64_t> width = {};
  std::optional<Witness> witness = {};
  std::string misunderstanding = {};  ///< If set, why it is no answer to the question.
};

class Audit {
 public:
  /// Throws std::invalid_argument if the options do not suit the question.
  Audit(const Question& question, AuditOptions options);

  const Question& question() const { return question_; }

  /// The smallest first.
  std::span<const Graph> cases() const { return cases_; }

  /// What the program did wrong, as the rest of a sentence about it. Empty if nothing.
  std::string complaint(const Graph& graph, const Answer& answer);

  /// For when no case has drawn a complaint: what was asked, and what could not be checked.
  std::string summary() const;

  /// Lines that show the graph, and the right answer with its evidence.
  std::vector<std::string> right_answer(const Graph& graph) const;

  /// Runs the program on some graphs, and returns the index of the first that shows the fault.
  using FirstFaulty = std::function<std::optional<std::size_t>(std::span<const Graph>)>;

  /// Deletes and contracts parts of a graph for as long as the fault stays.
  Graph shrunk(Graph graph, const FirstFaulty& first_faulty) const;

 private:
  /// Whether the right answer is known, and a simple program can find it in good time.
  bool suits(const Graph& graph) const;
  std::string complaint_about_width(const Graph& graph, std::uint64_t width);
  std::string complaint_about_verdict(const Graph& graph, bool says_yes);

  const Question& question_;
  bool is_exact_;
  std::vector<Graph> cases_;
  std::string sources_;  // How many cases there are of each family.
  std::size_t witnesses_ = 0, unchecked_ = 0;
};

}  // namespace halin::detail
