// XGMML, as Cytoscape writes it. The graphics elements are pixels and colours, and are not read.

#include "import/formats/xml.h"
#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

EdgeDirection direction_of_flag(std::string_view flag, EdgeDirection otherwise) {
  if (flag.empty()) return otherwise;
  return is_one_of(flag, "1 true") ? EdgeDirection::kDirected : EdgeDirection::kUndirected;
}

void read_atts(pugi::xml_node owner, Columns& columns, int row) {
  const size_t place = place_of(owner);
  for (const std::string_view name : {"label", "weight"}) columns.set(name, row, attribute_of(owner, name), place);
  for (const pugi::xml_node att : owner) {
    const std::string_view name = attribute_of(att, "name");
    if (local_name(att) != "att" || name.empty() || name.starts_with("__")) continue;
    std::string value(attribute_of(att, "value"));
    for (const pugi::xml_node item : att) {
      if (local_name(item) == "att") value.append(value.empty() ? "" : "; ").append(attribute_of(item, "value"));
    }
    columns.set(name, row, value, place);
  }
}

/// A group holds its members in a graph inside an `att`, and refers by `href` to those that stand elsewhere.
void read_xgmml_elements(pugi::xml_node parent, RawGraph& graph, Source& source, size_t depth) {
  if (depth > kMostNesting) source.fail_past_limit(place_of(parent), kMostNesting, "levels of nesting");
  for (const pugi::xml_node element : parent) {
    const std::string_view name = local_name(element);
    const size_t place = place_of(element);
    source.reached(place);
    if (element.attribute("xlink:href")) continue;
    if (name == "node") {
      const std::string_view id =
          required_attribute(source, element, element.attribute("id") || !element.attribute("label") ? "id" : "label");
      read_atts(element, graph.vertex_columns, graph.add_vertex(id, place));
    } else if (name == "edge") {
      const std::string_view from = required_attribute(source, element, "source");
      const EdgeDirection direction = direction_of_flag(attribute_of(element, "cy:directed"), EdgeDirection::kUnstated);
      read_atts(element, graph.edge_columns,
                graph.add_edge(from, required_attribute(source, element, "target"), place, direction));
    }
    if (is_one_of(name, "node att graph")) read_xgmml_elements(element, graph, source, depth + 1);
  }
}

}  // namespace

RawGraph read_xgmml(Source& source, pugi::xml_node root, Report& report) {
  report.add_format("XGMML");
  RawGraph graph(source, RawGraph::Kind::kListed);
  graph.direction = direction_of_flag(attribute_of(root, "directed"), EdgeDirection::kUndirected);
  read_xgmml_elements(root, graph, source, 0);
  return graph;
}

}  // namespace graphfit::importing
