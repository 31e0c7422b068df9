// Fills in report/page.html. The page is read once from start to end, so that nothing which is put
// in can be taken for another {{field}}.
#include <algorithm>

#include <halin/detail/certificate.hpp>
#include <halin/detail/text.hpp>
#include <halin/detail/verdicts.hpp>

#include "pictures/picture.hpp"
#include "report_files.hpp"

namespace halin::detail {
namespace {

std::string shell_word(std::string_view path) {
  const auto is_plain = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || is_among({&c, 1}, ". / _ -");
  };
  std::string word = path.starts_with('-') ? "./" : "";
  for (const char c : path) word += c == '\'' ? R"('\'')" : std::string{c};
  return std::ranges::all_of(path, is_plain) ? word : '\'' + word + '\'';
}

void write_verdicts(Output& out, const Verdict& verdict) {
  for (const auto& [name, value] : classes) {
    const std::string_view answer = verdict[value] ? "yes" : "no";
    out << "<li class=\"" << answer << "\">" << name << " <b>" << answer << "</b></li>";
  }
}

void fill_in(Output& out, std::string_view field, const Picture& picture, const Layers& layers,
             const std::string& file) {
  const Graph& graph = picture.graph;
  if (field == "style") out << report_style;
  if (field == "script") out << report_script;
  if (field == "title") out << xml_text(printable(file.empty() ? "A graph" : file));
  if (field == "size") {
    out << counted(graph.vertex_count(), "vertex", "vertices") << ", "
        << counted(graph.edge_count(), "edge", "edges");
  }
  if (field == "verdicts") write_verdicts(out, picture.verdict);
  if (field == "reason") out << xml_text(describe(graph, picture.explanation, picture.names));
  if (field == "colours" && layers.mono) out << "mono";
  if (field == "highlight" && layers.hamiltonian_cycle) out << "checked";
  if (field == "cycle") out << (picture.has_own_cycle ? "Highlighted edges" : "Hamiltonian cycle");
  if (field == "packing" && layers.packing) out << "checked";
  if (field == "drawing")
    write_svg(out, picture,
              {picture.verdict.d3_reducible || picture.has_own_cycle,
               !picture.drawing.packing.empty(), layers.names, layers.mono});
  if (field == "certificate") write_certificate(out, picture.graph, picture.names);
  if (field == "file") out << xml_text(printable(file.empty() ? "GRAPH" : shell_word(file)));
}

}  // namespace

void write_report(Output& out, const Picture& picture, const Layers& layers,
                  const std::string& file) {
  std::string_view rest = report_page;
  for (std::size_t open = rest.find("{{"); open != std::string_view::npos; open = rest.find("{{")) {
    const std::size_t close = rest.find("}}", open);
    fill_in(out << rest.substr(0, open), rest.substr(open + 2, close - open - 2), picture, layers,
            file);
    rest.remove_prefix(close + 2);
  }
  out << rest;
}

}  // namespace halin::detail
