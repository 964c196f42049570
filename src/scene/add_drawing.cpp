#include "scene/add_drawing.h"

#include <numeric>

#include "scene/annotations.h"
#include "scene/colours.h"
#include "scene/edge_labels.h"
#include "scene/hidden_edges.h"
#include "scene/vertex_marks.h"

namespace graphfit {
namespace {

bool has_underlay(const Scene& scene) { return !scene.items.empty() && scene.items.back().underlay; }

/// Faint edges and the bands of highlights. They lie beneath all else, and edge labels get white backgrounds over them.
void add_underlay(Scene& scene, const Drawing& drawing, const std::vector<Edge>& faint, const Emphasis& emphasis,
                  const std::vector<EdgeMarks>& edges) {
  for (const Edge& edge : faint) {
    scene.items.push_back(
        {faint_stroke(straight_path(drawing, edge.source, edge.target), drawing.font_size), -1, -1, true});
  }
  for (const SceneStroke& band : emphasis.bands_without_edge) scene.items.push_back({band, -1, -1, true});
  for (int i = 0; i < std::ssize(edges); ++i) {
    const SceneStroke& stroke = edges[i].stroke;
    if (const std::optional<Colour> band = emphasis.edges[i].band) {
      scene.items.push_back({band_under(stroke.path, stroke.width, *band, drawing.font_size), -1, i, true});
    }
  }
  if (has_underlay(scene)) add_edge_label_backgrounds(scene, drawing);
}

/// Thin edges first, so that they pass under the thick ones; and pale ones under those that are highlighted.
void add_edges(Scene& scene, std::vector<EdgeMarks> edges, const Emphasis& emphasis) {
  std::vector<std::pair<bool, double>> stacking;
  for (size_t i = 0; i < edges.size(); ++i) {
    const std::optional<Colour> ink = emphasis.edges[i].ink;
    stacking.emplace_back(ink && text_colour_on(*ink) == kWhite, edges[i].stroke.width);
    edges[i].stroke.colour = ink.value_or(edges[i].stroke.colour);
  }
  std::vector<int> order(edges.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return stacking[a] < stacking[b]; });
  for (const int index : order) {
    EdgeMarks& marks = edges[index];
    const Colour colour = marks.stroke.colour;
    scene.items.push_back({std::move(marks.stroke), -1, index});
    if (marks.head) scene.items.push_back({ScenePolygon{std::move(marks.head->corners), colour}, -1, index});
  }
}

bool has_annotations(const Drawing& drawing, const Settings& settings) {
  return settings.layout.written_on_edges() != EdgeLabels::kOff || settings.style.neighbour_marks ||
         (settings.style.continues_marks && drawing.mode == Mode::kFlow);
}

}  // namespace

void add_drawing(Scene& scene, const Drawing& drawing, DrawingLook look, const Settings& settings, const Box& area) {
  std::optional<Occupancy> taken;
  if (has_annotations(drawing, settings)) taken = occupancy_of(drawing, look.edges, area);
  scene.items.reserve(scene.items.size() + 2 * (drawing.vertices.size() + drawing.edges.size()) + look.faint.size());
  add_underlay(scene, drawing, look.faint, look.emphasis, look.edges);
  add_edges(scene, std::move(look.edges), look.emphasis);
  for (int i = 0; i < std::ssize(drawing.vertices); ++i) {
    VertexEmphasis& vertex = look.emphasis.vertices[i];
    if (!vertex.fill) vertex.fill = look.fills[i];
    if (!look.lacking_vertices.empty() && look.lacking_vertices[i]) {
      add_lacking_vertex(scene, drawing, i, settings.labels);
    } else {
      add_vertex(scene, drawing, i, vertex, settings.labels);
    }
  }
  if (!taken) return;
  add_edge_labels(scene, drawing, *taken);
  if (settings.style.continues_marks) add_continues_marks(scene, drawing, *taken);
  if (settings.style.neighbour_marks) add_neighbour_marks(scene, drawing, settings.labels.shape, *taken);
}

}  // namespace graphfit
