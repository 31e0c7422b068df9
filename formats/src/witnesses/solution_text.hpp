// What the readers of sets and of colourings share.
#pragma once

#include "witnesses/witness.hpp"

namespace halin::detail {

inline bool is_truth(const std::string& cell) { return truth_of(cell).has_value(); }

Cells names_in(const Printed& printed, const Value& list);

/// Words come in the order of their first appearance, which the other program need not share.
const Names& names_in_order(const WitnessReader& reader, const Place& place);

/// Reads the output of `halin solve`, or printed values, if the input starts with either.
bool read_in_brackets(const WitnessReader& reader, std::string_view problem,
                      const SolutionMaker& solution_in);

struct Lines {
  std::vector<Cells> rows;
  std::vector<std::size_t> positions;
  Cells column;  // If every row has one cell.
};

/// Without PACE's comments.
Lines lines_of(const WitnessReader& reader);

}  // namespace halin::detail
