#include "app/canvas/transition.h"

#include <set>
#include <utility>

#include "app/platform/browser.h"

namespace graphfit {
namespace {

constexpr double kSeconds = 0.4;

std::pair<int, int> ends_in_graph(const Drawing& drawing, const DrawnEdge& edge) {
  return {drawing.vertices[edge.source].vertex, drawing.vertices[edge.target].vertex};
}

/// Full strength for the vertices and edges that `other` has too, or else for those that it lacks; none for the rest.
Looks looks_by_presence(const Figure& figure, const Figure& other, bool shared) {
  std::set<std::pair<int, int>> other_edges;
  for (const DrawnEdge& edge : other.drawing().edges) other_edges.insert(ends_in_graph(other.drawing(), edge));
  Looks looks;
  for (const DrawnVertex& vertex : figure.drawing().vertices) {
    looks.vertices.push_back({.strength = (other.drawn_index(vertex.vertex) >= 0) == shared ? 1.0 : 0.0});
  }
  for (const DrawnEdge& edge : figure.drawing().edges) {
    looks.edges.push_back(
        {.strength = other_edges.contains(ends_in_graph(figure.drawing(), edge)) == shared ? 1.0 : 0.0});
  }
  looks.others.strength = shared ? 1 : 0;
  looks.underlay.strength = 0;
  return looks;
}

}  // namespace

Looks plain_looks(const Drawing& drawing) {
  return {std::vector<Look>(drawing.vertices.size()), std::vector<Look>(drawing.edges.size()), {}};
}

void attach_edges(const Drawing& drawing, Looks& looks) {
  for (Look& look : looks.vertices) look.end_shift = look.shift;
  for (size_t i = 0; i < drawing.edges.size(); ++i) {
    looks.edges[i].shift = looks.vertices[drawing.edges[i].source].shift;
    looks.edges[i].end_shift = looks.vertices[drawing.edges[i].target].shift;
  }
}

Transition::Transition(std::shared_ptr<const Figure> from, const Looks& from_looks, const Figure& to)
    : from_(std::move(from)),
      leaving_(looks_by_presence(*from_, to, false)),
      arriving_(looks_by_presence(to, *from_, true)),
      started_(browser::now()) {
  for (size_t i = 0; i < arriving_.vertices.size(); ++i) {
    const DrawnVertex& vertex = to.drawing().vertices[i];
    const int before = from_->drawn_index(vertex.vertex);
    if (before < 0) continue;
    const Point last_seen = from_->drawing().vertices[before].center + from_looks.vertices[before].shift;
    arriving_.vertices[i].shift = last_seen - vertex.center;
  }
}

double Transition::progress() const {
  const double rest = std::max(0.0, 1 - (browser::now() - started_) / kSeconds);
  return 1 - rest * rest * rest;
}

Looks Transition::leaving() const {
  const double rest = 1 - progress();
  Looks looks = leaving_;
  for (std::vector<Look>* kind : {&looks.vertices, &looks.edges}) {
    for (Look& look : *kind) look.strength *= rest;
  }
  return looks;
}

Looks Transition::arriving(const Drawing& to) const {
  const double done = progress();
  Looks looks = arriving_;
  for (std::vector<Look>* kind : {&looks.vertices, &looks.edges}) {
    for (Look& look : *kind) look = {.shift = look.shift * (1 - done), .strength = std::max(look.strength, done)};
  }
  looks.underlay.strength = done;
  attach_edges(to, looks);
  return looks;
}

}  // namespace graphfit
