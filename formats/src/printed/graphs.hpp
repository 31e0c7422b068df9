// The shapes of printed values that graphs and witnesses share.
#pragma once

#include <halin/detail/listing.hpp>

#include "builders.hpp"
#include "printed/value.hpp"

namespace halin::detail {

/// Without the name before it.
inline const Value& unnamed(const Value& value) {
  return value.kind == Value::Kind::entry ? value[1] : value;
}

/// Whether it is a list of names, and then a list of lists: the vertices and the edges.
bool is_vertices_and_edges(const Value& value);

/// Passes on the entries of a text such as {'weight': 3}, as data of the builder's last arc.
void add_printed_data(std::string_view dictionary, NamedBuilder& builder);

/// From each vertex to a list of its neighbours, or to a dictionary from those to the edges' data.
Listing read_neighbour_lists(const Printed& printed, const Value& dictionary);

}  // namespace halin::detail
