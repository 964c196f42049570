#pragma once

#include <unordered_map>

#include "model/project.h"
#include "scene/build_scene.h"

namespace graphfit {

/// A project with a drawing, ready to be painted or exported.
struct Figure {
  explicit Figure(Project drawn)
      : project(std::move(drawn)), scene(build_scene(*project.graph, drawing(), project.settings)) {
    for (int i = 0; i < std::ssize(drawing().vertices); ++i) drawn_index_[drawing().vertices[i].vertex] = i;
  }

  const Drawing& drawing() const { return *project.drawing; }

  /// Where a vertex of the graph is among the drawing's, or -1 if it is left out.
  int drawn_index(int graph_vertex) const {
    const auto found = drawn_index_.find(graph_vertex);
    return found == drawn_index_.end() ? -1 : found->second;
  }

  Project project;
  Scene scene;

 private:
  std::unordered_map<int, int> drawn_index_;
};

}  // namespace graphfit
