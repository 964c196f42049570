// GEXF 1.1 to 1.3, Gephi's format. The viz elements are pixels and colours, and are not read.

#include <cmath>

#include "base/numbers.h"
#include "import/formats/xml.h"
#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

EdgeDirection direction_named(std::string_view type, EdgeDirection otherwise) {
  if (same_word(type, "directed")) return EdgeDirection::kDirected;
  if (same_word(type, "mutual")) return EdgeDirection::kMutual;
  return same_word(type, "undirected") ? EdgeDirection::kUndirected : otherwise;
}

/// The declared attributes of nodes or of edges.
class Attributes {
 public:
  Attributes(Columns& columns, bool of_edges) : columns_(columns), of_edges_(of_edges) {}

  void declare(pugi::xml_node attribute) {
    const int column = column_of(attribute_of(attribute, "id"), attribute_of(attribute, "title"), place_of(attribute));
    columns_.set_fallback(column, text_of(child_named(attribute, "default")));
  }

  /// Of values that change over time the last counts, but the weights of an edge's periods are summed.
  void read_values(pugi::xml_node owner, int row) {
    const size_t place = place_of(owner);
    std::optional<double> weight;
    for (const pugi::xml_node element : child_named(owner, "attvalues")) {
      if (element.type() != pugi::node_element) continue;
      std::string_view id = attribute_of(element, "for");
      if (id.empty()) id = attribute_of(element, "id");  // GEXF 1.0 and early 1.1
      const std::string_view value = attribute_of(element, "value");
      const int column = column_of(id, id, place);
      const bool is_weight = id == "weight" || (of_edges_ && same_word(columns_.all()[column].name, "weight"));
      std::optional<double> number = is_weight ? parse_number(value) : std::nullopt;
      if (number && std::abs(*number) > kHeaviestWeight) number.reset();
      const bool adds_up = number && weight;
      if (number) weight = weight.value_or(0) + *number;
      if (adds_up) {
        columns_.set(column, row, format_exact(*weight), place);
      } else {
        columns_.set(column, row, value, place);
      }
    }
  }

 private:
  int column_of(std::string_view id, std::string_view title, size_t place) {
    const size_t index = ids_.intern(id);
    if (index == column_of_id_.size())
      column_of_id_.push_back(columns_.named(title.empty() || id == "weight" ? id : title, place));
    return column_of_id_[index];
  }

  Columns& columns_;
  bool of_edges_;
  NamePool ids_;
  std::vector<int> column_of_id_;
};

class GexfReader {
 public:
  explicit GexfReader(Source& source) : source_(source), graph_(source, RawGraph::Kind::kListed) {}

  RawGraph read(pugi::xml_node root) {
    const pugi::xml_node graph = child_named(root, "graph");
    if (!graph) source_.fail(place_of(root), "this GEXF file holds no graph. Export it again.");
    graph_.direction = direction_named(attribute_of(graph, "defaultedgetype"), EdgeDirection::kUndirected);
    for (const pugi::xml_node list : graph) {
      if (!same_word(local_name(list), "attributes")) continue;
      Attributes& attributes = same_word(attribute_of(list, "class"), "edge") ? edge_attributes_ : node_attributes_;
      for (const pugi::xml_node attribute : list) attributes.declare(attribute);
    }
    read_lists(graph, 0);
    return std::move(graph_);
  }

 private:
  /// A node may hold nodes and edges of its own.
  void read_lists(pugi::xml_node parent, size_t depth) {
    if (depth > kMostNesting) source_.fail_past_limit(place_of(parent), kMostNesting, "levels of nesting");
    for (const pugi::xml_node list : parent) {
      if (!is_one_of(local_name(list), "nodes edges")) continue;
      for (const pugi::xml_node element : list) {
        source_.reached(place_of(element));
        if (same_word(local_name(element), "edge")) read_edge(element);
        if (same_word(local_name(element), "node")) {
          read_node(element);
          read_lists(element, depth + 1);
        }
      }
    }
  }

  void read_node(pugi::xml_node node) {
    const int row = graph_.add_vertex(required_attribute(source_, node, "id"), place_of(node));
    node_attributes_.read_values(node, row);
    graph_.vertex_columns.set("label", row, attribute_of(node, "label"), place_of(node));
  }

  void read_edge(pugi::xml_node edge) {
    const std::string_view from = required_attribute(source_, edge, "source");
    const EdgeDirection direction = direction_named(attribute_of(edge, "type"), EdgeDirection::kUnstated);
    const int row = graph_.add_edge(from, required_attribute(source_, edge, "target"), place_of(edge), direction);
    graph_.edge_columns.set("weight", row, attribute_of(edge, "weight"), place_of(edge));
    edge_attributes_.read_values(edge, row);
  }

  Source& source_;
  RawGraph graph_;
  Attributes node_attributes_{graph_.vertex_columns, false};
  Attributes edge_attributes_{graph_.edge_columns, true};
};

}  // namespace

RawGraph read_gexf(Source& source, pugi::xml_node root, Report& report) {
  report.add_format("GEXF");
  return GexfReader(source).read(root);
}

}  // namespace graphfit::importing
