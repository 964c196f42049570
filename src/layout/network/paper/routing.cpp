#include "layout/network/paper/routing.h"

#include <set>

#include "layout/crossings.h"
#include "layout/network/paper/crowding.h"
#include "layout/network/paper/curves.h"
#include "layout/network/paper/edge_stress.h"
#include "layout/network/paper/sweep.h"
#include "model/edge_ink.h"

namespace graphfit::paper {
namespace {

/// Between the ink of an edge and a box that it passes, in points.
constexpr double kClearance = 0.75;

/// By index into Problem::edges.
using Paths = std::vector<Path>;

/// From centre to centre; but where a>b and b>a are both there, each keeps to its own side.
Segment axis_of(const Sketch& sketch, const Link& link, const Problem& problem, bool has_twin) {
  const Segment axis = sketch.segment(link);
  if (!has_twin) return axis;
  double shift =
      arrowhead_size(problem.width_of(problem.edges[link.edge].weight), problem.settings.labels.font_size).height / 2;
  for (const int end : {link.source, link.target}) {
    shift = std::min({shift, 0.4 * sketch.bodies[end].size.width, 0.4 * sketch.bodies[end].size.height});
  }
  const Point aside = unit(perpendicular(axis.to - axis.from)) * shift;
  return {axis.from + aside, axis.to + aside};
}

/// Nothing for an edge that runs through a label and is to be hidden.
std::optional<Path> route(const Sketch& sketch, const Sweep& sweep, const Link& link, const Segment& axis,
                          const Problem& problem, bool with_curves, bool may_hide) {
  const Box source = sketch.bodies[link.source].box();
  const Box target = sketch.bodies[link.target].box();
  const Path straight = Path::line(exit_point(source, axis.from, axis.to), exit_point(target, axis.to, axis.from));
  const double clearance = kClearance + problem.width_of(problem.edges[link.edge].weight) / 2;
  // Of two opposite edges, one gives the boxes a wider berth, or their curves would merge.
  const double berth = link.source > link.target ? 3 * distance(axis.from, sketch.bodies[link.source].center) : 0;
  const double reach = clearance + berth + problem.settings.forces.curve_reach * problem.settings.layout.edge_length;
  const Box wide = box_between(axis.from, axis.to).grown(distance(axis.from, axis.to) / 2);
  const Box room{std::max(wide.left, problem.area.left), std::max(wide.top, problem.area.top),
                 std::min(wide.right, problem.area.right), std::min(wide.bottom, problem.area.bottom)};
  std::vector<Box> others;
  sweep.for_each_in(room.grown(reach), [&](int body) {
    if (!link.ends_at(body)) others.push_back(sketch.bodies[body].box());
  });

  if (!hits(flatten(straight), others, clearance)) return straight;
  if (const auto control = with_curves ? find_control_point(axis, others, {clearance, reach, room}) : std::nullopt) {
    const Path curve = curve_between(axis, *control, source, target);
    if (!hits(flatten(curve), others, 0)) return curve;
  }
  return may_hide && hits(flatten(straight), others, clearance - kClearance) ? std::nullopt : std::optional(straight);
}

Paths route_links(Sketch& sketch, const Problem& problem, bool with_curves) {
  std::set<std::pair<int, int>> arcs;
  for (const Link& link : sketch.links) arcs.emplace(link.source, link.target);
  const Sweep sweep(sketch.boxes());
  const bool may_hide = problem.settings.forces.through_labels == ForceSettings::ThroughLabels::kHide;
  Paths paths(problem.edges.size());
  std::vector<int> hidden;
  for (int i = 0; i < std::ssize(sketch.links); ++i) {
    const Link& link = sketch.links[i];
    const Segment axis = axis_of(sketch, link, problem, arcs.contains({link.target, link.source}));
    const std::optional<Path> path = route(sketch, sweep, link, axis, problem, with_curves, may_hide);
    if (path) paths[link.edge] = *path;
    if (!path) hidden.push_back(i);
  }
  sketch.remove_links(hidden);
  return paths;
}

Layout layout_of(const Sketch& sketch, const Problem& problem, const Paths& paths) {
  Layout layout;
  double vertex_weight = 0;
  double edge_weight = 0;
  for (const Body& body : sketch.bodies) {
    layout.vertices.push_back({body.vertex, body.center});
    vertex_weight += problem.vertices[body.vertex].weight;
  }
  for (const Link& link : sketch.links) {
    const Edge& edge = problem.edges[link.edge];
    layout.edges.push_back({edge.source, edge.target, edge.weight, paths[link.edge]});
    edge_weight += edge.weight;
  }
  const double edge_share = problem.edges.empty() ? 1 : edge_weight / problem.total_edge_weight;
  layout.merit = 100 * std::sqrt(vertex_weight / problem.total_vertex_weight * edge_share);
  return layout;
}

void limit_crossings(Sketch& sketch, const Problem& problem, const Paths& paths) {
  const LayoutSettings& settings = problem.settings.layout;
  if (std::isinf(settings.max_crossings)) return;
  EdgeStress stress(sketch.links, crossing_pairs(problem, layout_of(sketch, problem, paths)));
  const std::vector<bool> tight = tight_links(sketch, settings);
  std::vector<int> worst;
  while (stress.crossings() > settings.max_crossings * static_cast<double>(sketch.links.size() - worst.size())) {
    worst.push_back(stress.remove_worst(tight));
  }
  sketch.remove_links(worst);
}

}  // namespace

Layout routed(Sketch sketch, const Problem& problem, bool with_curves) {
  const LayoutSettings& settings = problem.settings.layout;
  remove_crowded(sketch, settings);
  const Paths paths = route_links(sketch, problem, with_curves);
  // Boxes that lose their edge need the wider gap, and fewer edges allow fewer crossings.
  do {
    remove_crowded(sketch, settings);
    limit_crossings(sketch, problem, paths);
  } while (!crowded_pairs(sketch, settings).empty());
  return layout_of(sketch, problem, paths);
}

}  // namespace graphfit::paper
