// Where the rows of an edge list begin, and what the words of its header mean.
#pragma once

#include "tables/table.hpp"

namespace halin::detail {

constexpr std::size_t most_columns = 24;  ///< In which ends without names are sought.

/// Two columns, from 0.
struct Ends {
  std::size_t source = 0, target = 1;
  friend bool operator==(Ends, Ends) = default;
};

/// The columns that a row calls Source and Target, or the like; or by the words that are given.
std::optional<Ends> ends_named_by(const Row& row, std::string_view columns = "");

/// The one pair that it calls so by a part of their names, as in from_bus and to_bus; or u and v.
std::optional<Ends> ends_implied_by(const Row& row);

bool are_two_columns(std::string_view columns);

/// The positions that `columns` gives, less the empty columns on the left; nothing for words.
std::optional<Ends> ends_at(std::string_view columns, std::size_t indent = 0);

/// Whether two cells are alike but for their last letter, as person1 and person2 are.
bool are_twins(std::string_view first, std::string_view second);

bool names_a_counter(std::string_view cell);
bool names_an_attribute(std::string_view cell);

/// Whether the rows of numbers stand under words such as Source and Target, or any two above two.
bool is_under_header_of_edges(const Table& table);

/// The index of the header, if a row is surely one.
std::optional<std::size_t> find_header(const Table& table);

/// Whether a row only numbers three or more columns, as 0 1 2 or V1 V2 V3.
bool has_made_up_labels(const Row& row);

}  // namespace halin::detail
