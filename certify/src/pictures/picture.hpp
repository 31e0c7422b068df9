// A drawing, and what each part of it means. The writers all start from this.
#pragma once

#include <string>
#include <vector>

#include <halin/certify.hpp>
#include <halin/detail/explanation.hpp>

namespace halin::detail {

enum class EdgeRole { plain, tree, leaf_cycle, obstruction, aside };

struct Picture {
  const Graph& graph;
  const Names& names;
  Reduction reduction = reduce(graph);
  Verdict verdict = classify(reduction);
  Explanation explanation = explain(graph);
  Layout layout = Layout::automatic;
  Drawing drawing = {};
  std::vector<double> room = {};  ///< From each vertex to the nearest other.
  std::vector<EdgeRole> roles = {};
  std::vector<bool> is_highlighted = {};  ///< For each edge of the drawing.
  bool has_own_cycle = false;  ///< Whether the caller chose those, so they may miss vertices.
  std::vector<bool> is_blamed =
      {};  ///< That of low degree, those of a cut, or the branch vertices.
};

std::string name_of(Layout layout);

/// What is seen, and how. In a report, the other layers are there to be switched on.
struct Layers {
  bool hamiltonian_cycle = false;
  bool packing = false;
  bool names = true;
  bool mono = false;
};

/// The colours, as six hexadecimal digits. Those that are not grey are Okabe and Ito's, which stay
/// distinct to colour-blind readers.
struct Palette {
  std::string_view ink, blame, tree, leaf_cycle, aside, hamiltonian_cycle, disc, circle;
};

constexpr Palette palette_of(const Layers& layers) {
  return layers.mono ? Palette{"000000", "000000", "000000", "000000",
                               "999999", "cccccc", "999999", "bbbbbb"}
                     : Palette{"1d232b", "b3261e", "0072b2", "d55e00",
                               "a8afb9", "f0e442", "56b4e9", "9cc3dc"};
}

struct Stroke {
  std::string_view name, colour;
  double weight;
  bool is_dashed;
};

constexpr Stroke stroke_of(EdgeRole role, const Layers& layers) {
  const Palette palette = palette_of(layers);
  switch (role) {
    case EdgeRole::tree: return {"tree", palette.tree, 1.25, false};
    case EdgeRole::leaf_cycle: return {"leaf-cycle", palette.leaf_cycle, 1, true};
    case EdgeRole::obstruction: return {"obstruction", palette.blame, 1.4, false};
    case EdgeRole::aside: return {"aside", palette.aside, 0.8, true};
    default: return {"plain", layers.mono ? "000000" : "333a45", 1, false};
  }
}

void write_svg(Output& out, const Picture& picture, const Layers& layers);
void write_tikz(Output& out, const Picture& picture, const Layers& layers);
void write_tiles_in_svg(Output& out, const Picture& picture, const Layers& layers);
void write_tiles_in_tikz(Output& out, const Picture& picture, const Layers& layers);
void write_drawing_json(Output& out, const Picture& picture, const Layers& layers);

/// `file` is where the graph came from, or empty: for the command that checks the certificate
/// against it.
void write_report(Output& out, const Picture& picture, const Layers& layers,
                  const std::string& file);

}  // namespace halin::detail
