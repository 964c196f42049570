#include "model/units.h"
#include "project/read_parts.h"

namespace graphfit {
namespace {

constexpr double kLongestSide = 5001 * kMillimetre;

Page read_page(const StoredValue& drawing) {
  const StoredValue size = drawing["page"];
  size.expect_size(2);
  const double width = size.item(0).number(1, kLongestSide);
  const double height = size.item(1).number(1, kLongestSide);
  return {width, height, drawing["margin"].number(0, std::min(width, height) / 2)};
}

DrawnVertex read_vertex(const StoredValue& stored, const Graph& graph, const Box& sheet) {
  const int index = stored["vertex"].index(graph.vertices.size());
  DrawnVertex vertex{index,
                     graph.vertices[index].id,
                     stored["lines"].texts(),
                     stored["center"].point(),
                     stored["size"].extent(),
                     stored["weight"].weight(),
                     stored["neighbours_left_out"].count()};
  if (stored.has("connector")) vertex.connector = stored["connector"].boolean();
  if (stored.has("continues")) vertex.continues = stored["continues"].boolean();
  if (stored.has("loops")) vertex.loops = stored["loops"].weight();
  if (stored.has("ends")) vertex.ends = stored["ends"].weight();
  if (!sheet.contains(vertex.box())) stored.fail("lies outside the page");
  return vertex;
}

Path read_path(const StoredValue& stored, const Box& sheet) {
  const std::optional<Path> path = parse_path(stored.text());
  if (!path || path->pieces.empty()) stored.fail("is not a path");
  for (const Point& point : flatten(*path)) {
    if (!sheet.contains(point)) stored.fail("lies outside the page");
  }
  return *path;
}

DrawnEdge read_edge(const StoredValue& stored, size_t vertex_count, const Box& sheet) {
  DrawnEdge edge{stored["source"].index(vertex_count), stored["target"].index(vertex_count),
                 read_path(stored["path"], sheet),     stored["weight"].weight(),
                 stored["width"].number(0.01, 1000),   stored["bypass"].boolean()};
  if (edge.source == edge.target) stored["target"].fail("is the edge's own source");
  if (stored.has("negative")) edge.negative = stored["negative"].boolean();
  if (stored.has("seconds") && !stored["seconds"].is_null()) edge.seconds = stored["seconds"].weight();
  if (stored.has("label")) {
    edge.label = stored["label"].text();
    edge.label_center = stored["label_center"].point();
    if (!sheet.contains(edge.label_center)) stored["label_center"].fail("lies outside the page");
  }
  return edge;
}

Share read_share(const StoredValue& stored) {
  const int total = stored["total"].count();
  return {stored["shown"].integer(0, total), total, stored["shown_weight"].weight(), stored["total_weight"].weight()};
}

Summary read_summary(const StoredValue& stored) {
  return {read_share(stored["vertices"]), read_share(stored["edges"]), stored["hidden_edges"].count(),
          stored["crossings"].count()};
}

}  // namespace

Drawing read_stored_drawing(const StoredValue& stored, const Graph& graph) {
  Drawing drawing;
  drawing.page = read_page(stored);
  drawing.font_size = stored["font_size"].number(1, 1000);
  drawing.directed = stored["directed"].boolean();
  drawing.mode = stored["mode"].is_word("flow", "network") ? Mode::kFlow : Mode::kNetwork;
  drawing.direction = stored["direction"].is_word("down", "right") ? Direction::kDown : Direction::kRight;

  const Box sheet = Box{0, 0, drawing.page.width, drawing.page.height}.grown(1);
  const StoredValue vertices = stored["vertices"];
  std::vector<bool> shown(graph.vertices.size());
  for (size_t i = 0; i < vertices.size(); ++i) {
    const int index = drawing.vertices.emplace_back(read_vertex(vertices.item(i), graph, sheet)).vertex;
    if (shown[index]) vertices.item(i).fail("repeats an earlier vertex");
    shown[index] = true;
  }
  const StoredValue edges = stored["edges"];
  for (size_t i = 0; i < edges.size(); ++i) drawing.edges.push_back(read_edge(edges.item(i), vertices.size(), sheet));

  drawing.start = stored["start"].index_or_null(vertices.size());
  drawing.summary = read_summary(stored["summary"]);
  drawing.notes = stored["notes"].texts();
  if (stored.has("rule") && !stored["rule"].is_null()) {
    const StoredValue rule = stored["rule"];
    drawing.rule = {rule["full"].text(), rule["brief"].text()};
  }
  return drawing;
}

}  // namespace graphfit
