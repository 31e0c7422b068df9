// A drawing, and what each part of it means. The SVG, HTML and JSON writers all start from this.
#pragma once

#include <string>
#include <vector>

#include <halin/certify.hpp>
#include <halin/detail/names.hpp>

namespace halin::detail {

enum class EdgeRole { plain, tree, leaf_cycle, kernel, reduced };

struct Picture {
  const Graph& graph;
  const Names& names;
  Reduction reduction = reduce(graph);
  Verdict verdict = classify(reduction);
  Layout layout = Layout::automatic;
  Drawing drawing = {};
  std::vector<double> room = {};  ///< From each vertex to the nearest other.
  std::vector<EdgeRole> roles = {};
  std::vector<bool> is_on_hamiltonian_cycle = {};  ///< For each edge of the drawing.
  std::vector<bool> is_blamed = {};  ///< The vertex of low degree, or those of the kernel.
};

std::string name_of(Layout layout);

/// The layers that are seen. In a report, the others are there to be switched on.
struct Layers {
  bool hamiltonian_cycle = false;
  bool packing = false;
};

void write_svg(Output& out, const Picture& picture, const Layers& layers);
void write_drawing_json(Output& out, const Picture& picture, const Layers& layers);

/// `file` is where the graph came from, or empty: for the command that checks the certificate
/// against it.
void write_report(Output& out, const Picture& picture, const Layers& layers,
                  const std::string& file);

}  // namespace halin::detail
