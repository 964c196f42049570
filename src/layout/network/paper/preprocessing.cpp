#include "layout/network/paper/preprocessing.h"

namespace graphfit::paper {
namespace {

/// Without this limit, a graph whose weights are all equal would be kept whole.
constexpr double kMostWithTies = 1.5;
/// Bounds the time on the largest pages.
constexpr size_t kMostVertices = 4000;
/// A drawing without crossings has fewer than three.
constexpr size_t kMostEdgesPerVertex = 4;

size_t kept_count(const Problem& problem) {
  const std::vector<Candidate>& vertices = problem.vertices;
  Size smallest = vertices.front().size;
  for (const Candidate& vertex : vertices) {
    smallest = {std::min(smallest.width, vertex.size.width), std::min(smallest.height, vertex.size.height)};
  }
  const Settings& settings = problem.settings;
  const double least = least_kept(problem.area.size(), smallest, settings.layout.edge_length, settings.forces.c_pre);
  auto count = static_cast<size_t>(std::clamp(std::ceil(least), 1.0, static_cast<double>(vertices.size())));
  const size_t most = std::min(vertices.size(), static_cast<size_t>(kMostWithTies * static_cast<double>(count)));
  while (count < most && vertices[count].weight == vertices[count - 1].weight) ++count;
  return std::min(count, kMostVertices);
}

}  // namespace

double least_kept(Size area, Size smallest, double l_unit, double c_pre) {
  return area.height * area.width / ((l_unit * c_pre + smallest.height) * (l_unit * c_pre + smallest.width));
}

Sketch preprocessed(const Problem& problem) {
  const size_t count = kept_count(problem);
  Sketch sketch;
  for (size_t vertex = 0; vertex < problem.vertices.size(); ++vertex) {
    const Body body = body_of(problem, static_cast<int>(vertex), problem.area.center());
    if (vertex < count || body.must_show) sketch.bodies.push_back(body);
  }
  sketch.links = links_between(problem, sketch.bodies);
  sketch.links.resize(std::min(sketch.links.size(), kMostEdgesPerVertex * sketch.bodies.size()));
  return sketch;
}

}  // namespace graphfit::paper
