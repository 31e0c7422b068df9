#include "foreign.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "tables/row.hpp"

namespace halin::detail {
namespace {

struct FileStart {
  std::vector<std::string_view> lines;
  std::string first;  // The first line that is no comment, in lower case, with each digit as 0.
  std::string top;    // The same for the first few lines, comments too, each after a line end.
  std::string extension;
};

std::string simplified(std::string_view line) {
  std::string text = lower_case(line.substr(0, 80));
  std::ranges::replace_if(text, is_digit, '0');
  std::ranges::replace(text, '\t', ' ');
  const auto are_one = [](char a, char b) { return a == b && (a == '0' || a == ' '); };
  text.erase(std::unique(text.begin(), text.end(), are_one), text.end());
  return text + '\n';
}

// Vertices with their labels, a line with only #, and edges.
bool is_tgf(const FileStart& file_start) {
  const auto mark = std::ranges::find(file_start.lines, "#");
  if (mark == file_start.lines.end() || mark == file_start.lines.begin()) return false;
  std::set<std::string> ids, labels;
  for (const std::string_view line : std::span(file_start.lines.begin(), mark)) {
    const Row row(line, ' ');
    if (line.starts_with('#') || !ids.emplace(row[0]).second) return false;
    labels.emplace(row[1]);
  }
  const auto joins_ids = [&ids](std::string_view line) {
    const Row row(line, ' ');
    return ids.contains(std::string(row[0])) && ids.contains(std::string(row[1]));
  };
  return std::all_of(mark + 1, file_start.lines.end(), joins_ids) &&
         (file_start.extension == "tgf" || !std::ranges::includes(ids, labels));
}

// Only the extension tells; without it, the middle column stops the reading as an edge list.
bool is_sif(const FileStart& file_start) {
  const auto is_pair = [](std::string_view line) {
    return Row(line, line.find('\t') == std::string_view::npos ? ' ' : '\t').size() == 2;
  };
  return file_start.extension == "sif" && std::ranges::none_of(file_start.lines, is_pair);
}

// "# a", and under it a's neighbours with their weights; one of which has a list of its own.
bool is_lgl(const FileStart& file_start) {
  std::set<std::string> heads, neighbours;
  std::string head;
  for (const std::string_view line : file_start.lines) {
    const Row row(line, ' ');
    if (row[0] == "#" && row.size() == 2) {
      heads.insert(head = row[1]);
    } else if (head.empty() || row.size() > 2 || row[0] == head ||
               (row.size() == 2 && !to_real(row[1]))) {
      return false;
    } else {
      neighbours.emplace(row[0]);
    }
  }
  return file_start.extension == "lgl" ? !heads.empty()
                                       : std::ranges::any_of(heads, [&](const std::string& it) {
                                           return neighbours.contains(it);
                                         });
}

struct ForeignFormat {
  std::string_view name, way_out;
  std::string_view starts = {};    // Of the first line, between bars.
  std::string_view contains = {};  // Of the top, between bars.
  bool (*test)(const FileStart&) = nullptr;
};

constexpr std::string_view export_it = "export it as GraphML, GML or Pajek";
constexpr std::string_view from_listg =
    "give halin the graph6 that it was made from, or a list of the edges";
constexpr std::string_view list_edges = "write its edges, with one pair on each line";

constexpr std::array<ForeignFormat, 34> foreign_formats{{
    {"UCINET DL", export_it, "dl n=|dl n =|dl n 0|dl nr|dl, n|dl,n|dl format",
     "\ndl\nn=|\ndl\nn =|\ndl\nn 0|\ndl\nnr|\ndl\nformat"},
    {"NetDraw's VNA", export_it, "*node data|*tie data|*node properties"},
    {"Network Workbench's NWB", export_it, "*nodes"},
    {"GUESS's GDF", export_it, "nodedef>|edgedef>"},
    {"Tulip's TLP", export_it, "(tlp "},
    {"a LEDA graph", export_it, "leda.graph"},
    {"LEMON's LGF", list_edges, "@nodes\n|@nodes |@arcs\n|@edges\n"},
    {"a Stanford GraphBase graph", list_edges, "* graphbase"},
    {"SteinLib's STP", list_edges, "0d0 stp"},
    {"Ligra's format", list_edges, "adjacencygraph\n|weightedadjacencygraph\n"},
    {"gSpan's format", list_edges, "t # 0", "\nt 0 0\nv 0 "},
    {"a two-mode KONECT file",
     "its two columns number different sets of vertices, so give those vertices distinct names",
     {},
     "\n% bip |\n%bip |\n% bip\n"},
    {"a sparse matrix from Octave", "save it with mmwrite", {}, "\n# type: sparse "},
    {"a Mermaid diagram", list_edges,
     "flowchart |graph td\n|graph tb\n|graph lr\n|graph rl\n|graph bt\n|graph td;|graph "
     "lr;|```mermaid"},
    {"PlantUML", list_edges, "@startuml"},
    {"YAML", "save it as JSON", "!!python", "\n%yaml |:\n- |\n---\nnodes:"},
    {"RDF", list_edges, "@prefix |@base "},
    {"TeX", list_edges, "\\begin{|\\documentclass|\\tikz"},
    {"an MDL molfile", list_edges, {}, " 0 0 0 0 v0\n"},
    {"dreadnaut's input, as from nauty-listg -c or -d", "pipe it through nauty-dretog",
     ";n0g|!graph 0|n=0 g|n=0 $=0|$=0 n=0"},
    {"Magma", from_listg, "graph<0", ":= graph<|:=graph<"},
    {"a matrix of Maple with its size", from_listg, {}, ":= matrix(0|:=matrix(0"},
    {"GAP code", from_listg, "rec(|graphs := [|digraph(["},
    {"a string of bytes as Python prints it", "decode it first", "b'>>", "\\n'\n"},
    {"R code", "save the table with write.csv", "structure("},
    {"igraph's summary", "save the graph with write_graph", "igraph u|igraph d|igraph 0",
     " u--- 0| un-- 0"},
    {"only the size of a graph", list_edges,
     "graph 0 has |graph with 0 nodes and 0 edges\n$|graph on 0 vertices\n$"},
    {"a code of plantri or CaGe", "ask for planar_code",
     ">>edge_code|>>multi_code|>>writegraph|>>vega"},
    {"a binary file of numpy, MATLAB or R", "save it as CSV",
     "\x93numpy|matlab 0.0 mat|rdx0\n|\x89hdf"},
    {"a binary file of graph-tool or Python", export_it,
     "\xE2\x9B\xBE gt|\x80\x02|\x80\x03|\x80\x04|\x80\x05"},
    {"a picture", "give halin the graph that it shows", "\x89png|\xFF\xD8\xFF|gif0a", "\n%pdf-0"},
    {"yEd's TGF", export_it, {}, {}, is_tgf},
    {"Cytoscape's SIF", export_it, {}, {}, is_sif},
    {"LGL", export_it, {}, {}, is_lgl},
}};

bool any_between_bars(std::string_view list, const auto& test) {
  while (!list.empty()) {
    const std::string_view item = list.substr(0, list.find('|'));
    if (test(item)) return true;
    list.remove_prefix(std::min(item.size() + 1, list.size()));
  }
  return false;
}

}  // namespace

void refuse_foreign_format(const Sample& sample, const Place& file) {
  FileStart file_start{sample.lines(), "", "\n", extension_of(file.source->options.name)};
  for (const std::string_view line :
       std::span(file_start.lines).first(std::min<std::size_t>(file_start.lines.size(), 6)))
    file_start.top += simplified(line);
  const auto is_comment = [](std::string_view line) { return line[0] == '#' || line[0] == '%'; };
  if (const auto first = std::ranges::find_if_not(file_start.lines, is_comment);
      first != file_start.lines.end()) {
    file_start.first =
        simplified(*first) + (first + 1 == file_start.lines.end() ? "$" : "");  // $ ends the file.
  }
  for (const ForeignFormat& format : foreign_formats) {
    if (any_between_bars(
            format.starts,
            [&](std::string_view start) { return file_start.first.starts_with(start); }) ||
        any_between_bars(format.contains,
                         [&](std::string_view part) {
                           return file_start.top.find(part) != std::string::npos;
                         }) ||
        (format.test != nullptr && format.test(file_start))) {
      file.fail("this is {}, which halin does not read; {}", format.name, format.way_out);
    }
  }
}

}  // namespace halin::detail
