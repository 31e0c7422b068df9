// Evidence about a graph in memory: its certificate, its explanation, its picture, and the
// judgement of witnesses that other code has found. Nothing here opens a file or prints.
//
// Wherever there are `names`, they are those of the graph's vertices or there are none; otherwise
// the function throws std::invalid_argument. A write that fails shows in the state of the stream.
#pragma once

#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

#include <halin/checker.hpp>
#include <halin/halin.hpp>

namespace halin {

/// Whether a certificate for a yes carries its leaf cycle, Hamiltonian cycle and embedding. The
/// trace alone proves the verdicts.
enum class Witnesses { all, none };

/// Writes the certificate of any graph, on one line, and returns the verdicts that it claims. O(n +
/// m).
Verdict write_certificate(std::ostream& out, const Graph& graph, const Names& names = {},
                          Witnesses witnesses = Witnesses::all);

/// What became of a witness.
struct Judgement {
  bool verified = false;
  std::string reason;  ///< What was proved, as `halin verify` says it; or why it is no witness.
};

// Each of these tests a witness by its definition, on any graph, in O(n + m) plus the size of the
// witness. A false one is a judgement, and never an exception. `names` are for the reason.

/// Whether the edges off this cycle are a tree that makes the graph Halin, with these leaves.
Judgement verify_leaf_cycle(const Graph& graph, const std::vector<Vertex>& cycle,
                            const Names& names = {});

/// The same, and whether that is its tree, whose edges may have either direction.
Judgement verify_decomposition(const Graph& graph, const Decomposition& decomposition,
                               const Names& names = {});

/// Whether this is a cycle through all vertices. Like a leaf cycle, it may repeat its first.
Judgement verify_hamiltonian_cycle(const Graph& graph, const std::vector<Vertex>& cycle,
                                   const Names& names = {});

/// Whether list v has the neighbours of v, in a cyclic order that draws the graph in the plane.
Judgement verify_embedding(const Graph& graph, const VertexLists& rotations,
                           const Names& names = {});

/// Whether this is a tree decomposition, of just the width that it states.
Judgement verify_tree_decomposition(const Graph& graph, const TreeDecomposition& decomposition,
                                    const Names& names = {});

/// Whether these are edges of the graph that, without their pendant trees, are a subdivision of K5
/// or K3,3, so that it is not planar.
Judgement verify_kuratowski(const Graph& graph, const std::vector<Edge>& edges,
                            const Names& names = {});

/// Whether rectangle v and rectangle w meet exactly if v and w are adjacent. This one takes
/// O((n + m) log n).
Judgement verify_rectangles(const Graph& graph, const std::vector<Rectangle>& rectangles,
                            const Names& names = {});

/// Runs the checker on the one certificate in a stream, which must be about this graph under these
/// names. Throws checker::Unreadable if the text is anything but one certificate. Expected linear
/// time.
checker::Result verify_certificate(const Graph& graph, std::istream& certificate,
                                   const Names& names = {});

/// Why a graph is, or is not, a Halin graph. None of these rests on the reduction rules.
struct Explanation {
  enum class Kind {
    leaf_cycle,    ///< `vertices` is one. This alone is a yes.
    too_small,     ///< There are fewer than 4 vertices.
    low_degree,    ///< The one of `vertices` has a degree below 3.
    too_dense,     ///< There are more than 2n - 2 edges.
    cut,           ///< Without `vertices`, at most two, the graph is disconnected.
    kuratowski,    ///< `edges` are a subdivision of K5 or K3,3.
    no_leaf_face,  ///< `embedding` is planar, and none of its faces is a leaf cycle.
  };
  Kind kind = Kind::too_small;
  std::vector<Vertex> vertices = {};
  std::vector<Edge> edges = {};
  VertexLists embedding = {};
};

/// The first kind that applies; but a graph that is not planar is not searched for a cut of two.
/// Throws std::length_error if that takes a planarity test on more than 1,000,000 vertices. Linear
/// but for Boost's test, which is quadratic at worst and is given a shuffled graph.
Explanation explain(const Graph& graph);

/// A sentence or two that can be checked by eye; long lists are cut short. `explanation` must be
/// from explain() on this graph. O(n + m).
std::string describe(const Graph& graph, const Explanation& explanation, const Names& names = {});

/// Whether it is valid, first or not, as the other verify functions tell. O(n + m).
Judgement verify_explanation(const Graph& graph, const Explanation& explanation,
                             const Names& names = {});

/// SVG; a page of HTML that plays the trace and holds the certificate; the coordinates in JSON; or
/// TikZ, for up to 2,000 vertices.
enum class PictureFormat { svg, html, json, tikz };

enum class Layout {
  automatic,   ///< The most legible of those that suit the graph.
  lombardi,    ///< Circular arcs, for a D3-reducible graph.
  radial,      ///< The leaves on a circle, for a Halin graph.
  planar,      ///< Straight edges that do not cross, for a planar graph on up to 2,000 vertices.
  force,       ///< For any graph on up to 2,000 vertices.
  rectangles,  ///< Touching rectangles, for a D3-reducible graph; only in SVG and TikZ.
};

/// The choices of `halin draw`.
struct PictureOptions {
  PictureFormat format = PictureFormat::svg;
  Layout layout = Layout::automatic;
  bool highlight = false;  ///< Whether to show a Hamiltonian cycle, if the graph is D3-reducible.
  bool packing = false;    ///< Whether to show the circle packing, which takes the Lombardi layout.
  bool mono = false;       ///< Whether to keep to black, white and grey.
  bool shows_names = true;
  std::string file = {};  ///< What a page calls the graph's file, if it has one.
  std::function<void(const std::string&)> note = {};  ///< If set, hears what a viewer may miss.
};

/// Draws a graph on up to 20,000 vertices, with its decomposition or the explanation of its no.
/// Throws std::domain_error, before it writes, if the graph is too large or does not suit the
/// layout. O(n^2) for the planar and force layouts, and about O(n log n) for the others.
void write_picture(std::ostream& out, const Graph& graph, const Names& names = {},
                   const PictureOptions& options = {});

}  // namespace halin
