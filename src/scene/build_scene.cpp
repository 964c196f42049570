#include "scene/build_scene.h"

#include <numeric>

#include "scene/annotations.h"
#include "scene/caption.h"
#include "scene/colours.h"
#include "scene/legend.h"
#include "scene/text_marks.h"
#include "scene/vertex_marks.h"
#include "text/measure.h"

namespace graphfit {
namespace {

/// Thin edges first, so that they pass under the thick ones.
void add_edges(Scene& scene, std::vector<EdgeMarks> edges) {
  std::vector<int> order(edges.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return edges[a].stroke.width < edges[b].stroke.width; });
  for (const int index : order) {
    EdgeMarks& marks = edges[index];
    scene.items.push_back({std::move(marks.stroke), -1, index});
    if (marks.head) scene.items.push_back({std::move(*marks.head), -1, index});
  }
}

void add_lines(Scene& scene, const std::vector<std::string>& lines, const Box& area, double size, Colour colour,
               bool bold) {
  Point left{area.left, area.top + kBaseline * size};
  for (const std::string& line : lines) {
    scene.items.push_back({text_from(line, left, size, colour, bold)});
    left.y += kLineHeight * size;
  }
}

}  // namespace

Scene build_scene(const Graph& graph, const Drawing& drawing, const Settings& settings) {
  const StyleSettings& style = settings.style;
  const PageAreas areas = page_areas(graph, drawing.page, drawing.font_size, style);
  const Colouring colouring = colour_vertices(graph, drawing, style);
  std::vector<EdgeMarks> edges;
  edges.reserve(drawing.edges.size());
  for (const DrawnEdge& edge : drawing.edges) edges.push_back(edge_marks(drawing, edge, settings.labels.shape));
  std::optional<Occupancy> taken;
  if (settings.layout.edge_weights || style.neighbour_marks) taken = occupancy_of(drawing, edges, areas.drawing);

  Scene scene{{drawing.page.width, drawing.page.height}, style.title, caption(drawing.summary), {}};
  scene.items.reserve(2 * (drawing.vertices.size() + drawing.edges.size()));
  add_lines(scene, areas.title_lines, areas.title, areas.title_size, kBlack, true);
  add_edges(scene, std::move(edges));
  for (int i = 0; i < std::ssize(drawing.vertices); ++i)
    add_vertex(scene, drawing, i, colouring.fills[i], settings.labels);
  if (taken && settings.layout.edge_weights) add_edge_weights(scene, drawing, *taken);
  if (taken && style.neighbour_marks) add_neighbour_marks(scene, drawing, settings.labels.shape, *taken);
  if (style.legend) add_legend(scene, drawing, colouring, style, areas);
  if (style.caption) {
    add_lines(scene, caption_lines(drawing.summary, areas), areas.caption, areas.small_size, kQuietText, false);
  }
  return scene;
}

}  // namespace graphfit
