#include "pictures/filled.hpp"
#include "pictures/picture.hpp"

namespace halin::detail {

void write_drawing_json(Output& out, const Picture& picture, const Layers& layers) {
  const Drawing& drawing = picture.drawing;
  const Names& names = picture.names;
  out << R"({"layout":")" << name_of(picture.layout) << R"(","nodes":[)";
  for (Vertex v = 0; v < drawing.vertices.size(); ++v) {
    write_json(out << (v == 0 ? "" : ",") << R"({"id":)", names, v);
    out << filled(R"(,"x":{},"y":{}})", drawing.vertices[v].x, drawing.vertices[v].y);
  }
  out << R"(],"edges":[)";
  for (std::size_t e = 0; e < drawing.edges.size(); ++e) {
    const auto& [edge, through] = drawing.edges[e];
    write_json(out << (e == 0 ? "" : ",") << R"({"source":)", names, edge.u);
    write_json(out << R"(,"target":)", names, edge.v);
    out << filled(R"(,"through":[{},{}])", through.x, through.y);
    out << (layers.hamiltonian_cycle && picture.is_highlighted[e] ? R"(,"highlight":true})" : "}");
  }
  out << ']';
  if (layers.packing) {
    out << R"(,"packing":[)";
    out.join(drawing.packing, ",", [&out](const Circle& circle) {
      out << filled(R"({"x":{},"y":{},"radius":{}})", circle.centre.x, circle.centre.y,
                    circle.radius);
    });
    out << ']';
  }
  out << "}\n";
}

}  // namespace halin::detail
