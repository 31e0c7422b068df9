// What GraphML and GEXF share. pugixml never reads anything but the text that it is given.
#pragma once

#include <pugixml.hpp>

#include <halin/detail/document.hpp>
#include <halin/detail/format.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {

/// Files come with any namespace, or none.
std::string_view local_name(pugi::xml_node element);

/// The local name of the first element; "?" if that is past the sample, and empty if it is no XML.
std::string_view xml_root(const Sample& sample);

class XmlFile {
 public:
  explicit XmlFile(Document& document) : document_(document) {}

  /// The one Place, moved to an element.
  const Place& place(pugi::xml_node element) {
    return document_.place(static_cast<std::size_t>(element.offset_debug()));
  }

  /// The same for the value of an attribute, which stays in the text when its element goes.
  const Place& place(std::string_view value) { return document_.place(value); }

  /// One that the element must have. The place moves there too.
  std::string_view attribute(pugi::xml_node element, const char* name);

 private:
  Document& document_;
};

/// Emits what `read_graph` makes of each <graph> under the element `root`.
void read_xml(Reader& reader, std::string_view root,
              Listing (*read_graph)(XmlFile&, pugi::xml_node));

}  // namespace halin::detail
