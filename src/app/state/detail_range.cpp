#include "app/state/detail_range.h"

namespace graphfit {
namespace {

constexpr int kFewVertices = 3;
constexpr double kTrackCurve = 1.5;

/// How many boxes like the shown ones would cover the page, each with a font size of air round it.
int estimated_room(const Drawing& drawing) {
  double covered = 0;
  for (const DrawnVertex& vertex : drawing.vertices) {
    const Box box = vertex.box().grown(drawing.font_size);
    covered += box.width() * box.height();
  }
  const Box page = drawing.page.within_margins();
  const double count = covered > 0 ? drawing.summary.vertices.shown * page.width() * page.height() / covered : 0;
  return static_cast<int>(std::min<double>(count, drawing.summary.vertices.total));
}

}  // namespace

double CountRange::position_of(int limit) const {
  if (limit >= most) return 1;
  return limit <= least ? 0 : std::pow(static_cast<double>(limit - least) / (most - least), 1 / kTrackCurve);
}

int CountRange::limit_at(double position) const {
  const int limit = least + static_cast<int>(std::lround((most - least) * std::pow(position, kTrackCurve)));
  return limit >= most ? DetailSettings::kAll : limit;
}

int CountRange::limit_after(int limit, int steps) const {
  const int next = std::max(least, std::min(limit, most) + steps);
  return next >= most ? DetailSettings::kAll : next;
}

int CountRange::next_towards(int limit, int shown) const {
  return shown > 0 && 2 * shown < std::min(limit, most) ? 2 * shown : limit;
}

void DetailRanges::learn_from(const Figure& figure) {
  const Settings& settings = figure.project.settings;
  const Summary& summary = figure.drawing().summary;
  const bool same_room = graph_ == figure.project.graph.get() && page_ == settings.page && labels_ == settings.labels;
  graph_ = figure.project.graph.get();
  page_ = settings.page;
  labels_ = settings.labels;

  const int vertices = summary.vertices.shown;
  if (vertices < settings.detail.max_vertices) {
    vertices_.most = vertices;
  } else {
    const int known = same_room ? vertices_.most : estimated_room(figure.drawing());
    vertices_.most = std::min(summary.vertices.total, std::max(known, vertices + 1));
  }
  vertices_.least = std::clamp(vertices_.most - 1, 1, kFewVertices);

  if (summary.edges.shown < settings.detail.max_edges) {
    edges_.most = summary.edges.shown;
    vertices_with_most_edges_ = vertices;
  } else {
    const int among_shown = summary.edges.shown + summary.hidden_edges;
    // A readable page seldom holds more than three edges a vertex.
    const int known = same_room && vertices == vertices_with_most_edges_ ? edges_.most : 3 * vertices;
    edges_.most = std::min(among_shown, std::max(known, summary.edges.shown + 1));
  }
  // With fewer, the figure would fall apart. Such a number can still be typed.
  edges_.least = std::max(0, std::min(vertices, edges_.most) - 1);
}

}  // namespace graphfit
