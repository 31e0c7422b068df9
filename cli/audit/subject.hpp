// What a program under audit is asked for: a verdict on a class, or a witness of a kind.
#pragma once

#include <string>
#include <string_view>

#include <halin/recognize.hpp>

namespace halin::cli {

class AuditSubject {
 public:
  /// Fails unless it is one of the classes, or decomposition, hamiltonian-cycle or embedding.
  explicit AuditSubject(const std::string& name);

  /// Whether the graph is in the class, or halin has such a witness for it.
  bool is_member(const Graph& graph) const;
  std::string_view class_name() const;

  /// Whether it is worth asking: a search for a witness may take very long where there is none.
  bool suits(const Graph& graph) const;

  bool is_an_answer(std::string_view answer) const;

  /// What the program did wrong, as the rest of a sentence about it; empty if nothing.
  std::string complaint(const Graph& graph, std::string_view answer) const;

 private:
  std::string kind_;  // Empty for a class.
  GraphClass class_ = GraphClass::halin;
};

}  // namespace halin::cli
