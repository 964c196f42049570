#include "import/formats/json_tree.h"

#include "import/formats/json_text.h"

namespace graphfit::importing {
namespace {

class TreeBuilder final : public JsonVisitor {
 public:
  explicit TreeBuilder(RawGraph& graph) : graph_(graph) {}

  void open(std::string_view key, bool is_array, size_t place) override {
    const Level outer = levels_.empty() ? Level{Level::kChildren, -1} : levels_.back();
    if (outer.kind == Level::kChildren && !is_array) {
      const int vertex = graph_.add_vertex(std::to_string(graph_.vertices.size()), place);
      if (outer.vertex >= 0) graph_.add_edge({outer.vertex, vertex, static_cast<Place>(place)});
      levels_.push_back({Level::kVertex, vertex});
    } else {
      const bool holds_children = outer.kind == Level::kVertex && is_array && key == "children";
      levels_.push_back({holds_children ? Level::kChildren : Level::kOther, outer.vertex});
    }
  }

  void close() override { levels_.pop_back(); }

  void value(std::string_view key, std::string_view text, bool /*is_number*/, size_t place) override {
    if (levels_.back().kind == Level::kVertex) graph_.vertex_columns.set(key, levels_.back().vertex, text, place);
  }

 private:
  struct Level {
    enum Kind { kVertex, kChildren, kOther } kind;
    int vertex;
  };

  RawGraph& graph_;
  std::vector<Level> levels_;
};

}  // namespace

RawGraph read_json_tree(Source& source, Report& report) {
  report.add_format("D3 hierarchy JSON");
  RawGraph graph(source, RawGraph::Kind::kListed);
  TreeBuilder builder(graph);
  visit_json(source, builder);
  graph.direction = EdgeDirection::kDirected;
  graph.start = graph.vertices.front();
  return graph;
}

}  // namespace graphfit::importing
