#include "scene/build_scene.h"

#include "model/edge_ink.h"
#include "scene/caption.h"
#include "text/measure.h"

namespace graphfit {

Scene build_scene(const Graph& /*graph*/, const Drawing& drawing, const Settings& settings) {
  constexpr Colour kGrey{110, 116, 124};
  const Page& page = drawing.page;
  Scene scene{{page.width, page.height}, settings.style.title, caption(drawing.summary), {}};
  for (int i = 0; i < std::ssize(drawing.edges); ++i) {
    const DrawnEdge& edge = drawing.edges[i];
    scene.items.push_back({SceneStroke{edge.path, edge.width, kGrey, edge.bypass ? 2.5 * edge.width : 0}, -1, i});
    if (!drawing.directed) continue;
    const std::vector<Point> line = flatten(edge.path);
    const Size head = arrowhead_size(edge.width, drawing.font_size);
    const Point along = unit(line.back() - line[line.size() - 2]);
    const Point base = line.back() - along * head.width;
    const Point across = perpendicular(along) * (head.height / 2);
    scene.items.push_back({ScenePolygon{{line.back(), base + across, base - across}, kGrey}, -1, i});
  }
  const double size = drawing.font_size;
  for (int i = 0; i < std::ssize(drawing.vertices); ++i) {
    const DrawnVertex& vertex = drawing.vertices[i];
    scene.items.push_back({SceneShape{vertex.box(), false, 2, {254, 230, 196}, kGrey, 0.5}, i});
    Point origin = vertex.center + Point{0, size * (kBaseline - kLineHeight * vertex.lines.size() / 2)};
    for (const std::string& line : vertex.lines) {
      scene.items.push_back({SceneText{line, origin, SceneText::Anchor::kMiddle, size}, i});
      origin.y += kLineHeight * size;
    }
  }
  if (settings.style.caption) {
    const Point origin{page.margin, page.height - page.margin / 2};
    scene.items.push_back({SceneText{scene.description, origin, SceneText::Anchor::kStart, 0.8 * size, kGrey}});
  }
  return scene;
}

}  // namespace graphfit
