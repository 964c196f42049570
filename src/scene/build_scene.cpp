#include "scene/build_scene.h"

#include <numeric>

#include "scene/annotations.h"
#include "scene/caption.h"
#include "scene/colours.h"
#include "scene/edge_labels.h"
#include "scene/hidden_edges.h"
#include "scene/legend.h"
#include "scene/text_marks.h"
#include "scene/vertex_marks.h"
#include "text/measure.h"

namespace graphfit {
namespace {

/// It lies beneath all else, and labels clear their ground in it, so it obscures no text.
void add_underlay(Scene& scene, const Drawing& drawing, const std::vector<Edge>& faint, const Emphasis& emphasis,
                  const std::vector<EdgeMarks>& edges) {
  for (const Edge& edge : faint) {
    scene.items.push_back(
        {faint_stroke(straight_path(drawing, edge.source, edge.target), drawing.font_size), -1, -1, true});
  }
  for (const SceneStroke& band : emphasis.bands_without_edge) scene.items.push_back({band, -1, -1, true});
  if (!faint.empty() || !emphasis.bands_without_edge.empty()) clear_ground_for_edge_labels(scene, drawing);
  for (int i = 0; i < std::ssize(edges); ++i) {
    const SceneStroke& stroke = edges[i].stroke;
    if (const std::optional<Colour> band = emphasis.edges[i].band) {
      scene.items.push_back({band_under(stroke.path, stroke.width, *band, drawing.font_size), -1, i, true});
    }
  }
}

/// Thin edges first, so that they pass under the thick ones; and pale ones under those that are highlighted.
void add_edges(Scene& scene, std::vector<EdgeMarks> edges, const Emphasis& emphasis) {
  std::vector<std::pair<bool, double>> height;
  for (size_t i = 0; i < edges.size(); ++i) {
    const std::optional<Colour> ink = emphasis.edges[i].ink;
    height.emplace_back(ink && text_colour_on(*ink) == kWhite, edges[i].stroke.width);
    edges[i].stroke.colour = ink.value_or(edges[i].stroke.colour);
  }
  std::vector<int> order(edges.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return height[a] < height[b]; });
  for (const int index : order) {
    EdgeMarks& marks = edges[index];
    const Colour colour = marks.stroke.colour;
    scene.items.push_back({std::move(marks.stroke), -1, index});
    if (marks.head) scene.items.push_back({ScenePolygon{std::move(marks.head->corners), colour}, -1, index});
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

bool has_annotations(const Drawing& drawing, const Settings& settings) {
  return settings.layout.written_on_edges() != EdgeLabels::kOff || settings.style.neighbour_marks ||
         (settings.style.continues_marks && drawing.mode == Mode::kFlow);
}

}  // namespace

Scene build_scene(const Graph& graph, const Drawing& stored, const Settings& settings, const Edits& edits) {
  const StyleSettings& style = settings.style;
  const PageAreas areas = page_areas(graph, stored, settings, edits.highlights);
  const Drawing drawing = with_edge_labels(stored, settings, areas.drawing);
  const Colouring colouring = colour_vertices(graph, drawing, style, edits);
  const Emphasis emphasis = emphasis_of(graph, drawing, settings, edits);
  const std::vector<Edge> faint = faint_edges(graph, drawing, settings);
  const std::vector<std::string> captions = caption_wordings(graph, drawing, settings);
  std::vector<EdgeMarks> edges = all_edge_marks(drawing, settings.labels.shape);
  std::optional<Occupancy> taken;
  if (has_annotations(drawing, settings)) taken = occupancy_of(drawing, edges, areas.drawing);

  Scene scene{{drawing.page.width, drawing.page.height}, style.title, captions.front(), {}};
  scene.items.reserve(2 * (drawing.vertices.size() + drawing.edges.size()) + faint.size());
  add_lines(scene, areas.title_lines, areas.title, areas.title_size, kBlack, true);
  add_underlay(scene, drawing, faint, emphasis, edges);
  add_edges(scene, std::move(edges), emphasis);
  for (int i = 0; i < std::ssize(drawing.vertices); ++i) {
    const VertexEmphasis& look = emphasis.vertices[i];
    add_vertex(scene, drawing, i, look.fill.value_or(colouring.fills[i]), look.ring, settings.labels);
  }
  if (taken) add_edge_labels(scene, drawing, *taken);
  if (taken && style.continues_marks) add_continues_marks(scene, drawing, *taken);
  if (taken && style.neighbour_marks) add_neighbour_marks(scene, drawing, settings.labels.shape, *taken);
  if (areas.legend_rows > 0) add_legend(scene, {graph, drawing, settings, colouring, emphasis, !faint.empty()}, areas);
  if (style.caption) {
    const SetCaption set = set_caption(captions, drawing, areas);
    add_lines(scene, set.lines, areas.caption, set.size, kQuietText, false);
  }
  return scene;
}

}  // namespace graphfit
