// A program written against release 1.1.0. It names everything that its public headers add to those
// of 1.0.0, and prints only what their contracts fix. If it stops compiling, the change is at
// fault.
#include <algorithm>
#include <iostream>
#include <sstream>

#include <halin/certify.hpp>
#include <halin/formats.hpp>
#include <halin/halin.hpp>
#include <halin/names.hpp>

namespace {

void show(const char* what, const auto&... values) {
  std::cout << what;
  ((std::cout << ' ' << values), ...);
  std::cout << '\n';
}

template <class Error>
bool throws(const auto& work) {
  try {
    work();
  } catch (const Error&) {
    return true;
  }
  return false;
}

halin::NamedGraph read(const std::string& text, const halin::ReadOptions& options = {}) {
  std::istringstream in(text);
  return halin::read_graph(in, options);
}

halin::Graph prism() {
  return {6, {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}, {0, 3}, {1, 4}, {2, 5}}};
}

halin::Names letters() { return halin::Names({"a", "b", "c", "d", "e", "f"}); }

void use_names() {
  const halin::Names none, numbers(3, 10), words = letters();
  show("names", none.size(), none[7], numbers.size(), numbers[2], numbers.number(1), words[5]);
  show("are numbers", none.are_numbers(), numbers.are_numbers(), words.are_numbers());
  show("repeated name", throws<std::invalid_argument>([] { halin::Names({"a", "b", "a"}); }));
  const auto [graph, names] = halin::NamedGraph{prism(), words};
  show("named graph", graph.vertex_count(), names.size());
}

void use_bounded_members() {
  constexpr auto halin_class = halin::GraphClass::halin;
  static_assert(halin::has_bounded_member(halin_class, 12, 3));
  std::size_t count = 0;
  halin::for_each_bounded_member(halin_class, 14, 3, [&count](const halin::Graph&) { ++count; });
  show("bounded", halin::has_bounded_member(halin_class, 11, 3), count);
  halin::write_graph(std::cout, halin::random_bounded_member(halin_class, 16, 4, 7), "graph6");
}

void use_reading() {
  const auto [name, format, columns, names, max_vertices, simplify, note] = halin::ReadOptions{};
  show("defaults", name, format.size(), columns.size(), names.size(), max_vertices, simplify,
       note != nullptr);
  std::size_t notes = 0;
  const halin::NamedGraph table =
      read("w,p,q\n1,a,b\n2,b,b\n3,b,c\n", {.name = "g.csv",
                                            .format = "table",
                                            .columns = "p,q",
                                            .names = "",
                                            .max_vertices = 3,
                                            .simplify = true,
                                            .note = [&notes](const std::string&) { ++notes; }});
  show("table", table.graph.vertex_count(), table.graph.edge_count(), table.names[2], notes > 0);
  show("attribute", read("graph { 1 [k=x]; 2 [k=y]; 1 -- 2 }", {.names = "k"}).names[1]);
  std::istringstream two("C~\nBw\n");
  halin::read_graphs(two, [](halin::NamedGraph it) {
    show("streamed", halin::Graph(std::move(it.graph)).edge_count());
  });
  show("errors", throws<halin::ReadError>([] { read("C~\nC~\n"); }),
       throws<std::runtime_error>([] { read("C~\n", {.max_vertices = 3}); }),
       throws<std::invalid_argument>([] { read("C~\n", {.format = "graph7"}); }),
       throws<std::invalid_argument>([] { read("1 2\n", {.columns = "1"}); }));
  show("own error", halin::ReadError("text").what());
}

void use_writing() {
  std::stringstream out;
  std::size_t notes = 0;
  halin::write_graph(out, prism(), "gml", letters());
  show("round trip", halin::read_graph(out).names[3]);
  halin::write_graph(std::cout, prism(), "sparse6", letters(),
                     [&notes](const std::string&) { ++notes; });
  const halin::Graph isolated(3, {{0, 1}});
  show("writing", notes > 0,
       throws<std::invalid_argument>([&] { halin::write_graph(out, isolated, "graph7"); }),
       throws<std::domain_error>([&] { halin::write_graph(out, isolated, "edgelist"); }));
}

void use_certificates() {
  for (const halin::Witnesses witnesses : {halin::Witnesses::all, halin::Witnesses::none}) {
    std::stringstream text;
    const halin::Verdict claimed = halin::write_certificate(text, prism(), letters(), witnesses);
    const auto [proved, line] = halin::verify_certificate(prism(), text, letters());
    show("certificate", claimed.halin, proved.has_value(), line);
  }
  std::stringstream text;
  halin::write_certificate(text, prism());
  show("other graph", halin::verify_certificate(halin::Graph(6, {}), text).proved.has_value());
  std::istringstream junk("{");
  show("unreadable",
       throws<halin::checker::Unreadable>([&] { halin::verify_certificate(prism(), junk); }));
}

void use_judges() {
  const halin::Graph graph = prism();
  const halin::Reduction reduction = halin::reduce(graph);
  const auto [verified, reason] = halin::verify_hamiltonian_cycle(graph, {0, 1, 2, 5, 4, 3});
  show("judgement", verified, reason, halin::Judgement{}.verified);
  show("cycles", halin::verify_hamiltonian_cycle(graph, {0, 1, 2}, letters()).verified,
       halin::verify_leaf_cycle(graph, {0, 1, 4, 3}, letters()).verified,
       halin::verify_leaf_cycle(graph, {0, 1, 2}).verified);
  show("witnesses",
       halin::verify_decomposition(graph, halin::decompositions(reduction)[0], letters()).verified,
       halin::verify_embedding(graph, halin::embedding(reduction), letters()).verified,
       halin::verify_tree_decomposition(graph, halin::tree_decomposition(reduction)).verified);
  const halin::Graph k33 = read("EFz_\n").graph;
  const std::vector<halin::Edge> all(k33.edges().begin(), k33.edges().end());
  show("kuratowski", halin::verify_kuratowski(k33, all, letters()).verified,
       halin::verify_kuratowski(k33, {all[0]}).verified);
}

void use_explanations() {
  using Kind = halin::Explanation::Kind;
  const std::vector<std::pair<std::string, Kind>> cases{
      {"E{Sw\n", Kind::leaf_cycle},
      {"Bw\n", Kind::too_small},
      {"C^\n", Kind::low_degree},
      {"D~{\n", Kind::too_dense},
      {"graph { {a b} -- {c d e f}; c -- d; e -- f }", Kind::cut},
      {"EFz_\n", Kind::kuratowski},
      {"Gl_XIS\n", Kind::no_leaf_face}};
  for (const auto& [text, expected] : cases) {
    const auto [graph, names] = read(text);
    const halin::Explanation explanation = halin::explain(graph);
    const auto& [kind, vertices, edges, embedding] = explanation;
    show("explanation", kind == expected, vertices.size(), edges.size(), embedding.size(),
         !halin::describe(graph, explanation, names).empty(),
         halin::verify_explanation(graph, explanation, names).verified);
  }
  show("false explanation", halin::verify_explanation(prism(), {Kind::low_degree, {0}}).verified);
}

void use_pictures() {
  using halin::Layout, halin::PictureFormat;
  const auto [format, layout, highlight, packing, mono, shows_names, file, note] =
      halin::PictureOptions{};
  show("defaults", format == PictureFormat::svg, layout == Layout::automatic, highlight, packing,
       mono, shows_names, file.size(), note != nullptr);
  const auto picture_has = [](const halin::PictureOptions& options, const std::string& part) {
    std::ostringstream out;
    halin::write_picture(out, prism(), letters(), options);
    return out.str().find(part) != std::string::npos;
  };
  show("pictures", picture_has({.layout = Layout::lombardi, .packing = true}, "<svg"),
       picture_has({.format = PictureFormat::html, .layout = Layout::radial, .file = "g"}, "<html"),
       picture_has({.format = PictureFormat::json, .layout = Layout::planar}, "\"planar\""),
       picture_has({.format = PictureFormat::tikz, .layout = Layout::force}, "tikzpicture"));
  std::ostringstream out;
  show("unsuited", throws<std::domain_error>([&] {
         halin::write_picture(out, read("EFz_\n").graph, {}, {.layout = Layout::planar});
       }));
}

}  // namespace

int main() try {
  use_names();
  use_bounded_members();
  use_reading();
  use_writing();
  use_certificates();
  use_judges();
  use_explanations();
  use_pictures();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
