#pragma once

#include <vector>

#include "layout/problem.h"

namespace graphfit::flow {

/// The part of a problem that a layout chooses from.
struct Scope {
  /// For each vertex. The starts among them reach them all by the scope's edges.
  std::vector<char> vertices;
  /// Indices into Problem::edges, ascending.
  std::vector<int> edges;
  /// Whether the Detail settings chose exactly these vertices, and exactly these edges.
  bool has_chosen_vertices = false;
  bool has_chosen_edges = false;
};

/// Applies `max_vertices`: the heaviest, with the paths that lead to them, and must-show vertices before all. Applies
/// `max_edges`: no more vertices than its backbone can hold together, and if the page has room for them, the backbone
/// and then the heaviest edges. Of a dense graph it keeps only the edges that have a chance, so that time follows the
/// page.
Scope scope_of(const Problem& problem);

}  // namespace graphfit::flow
