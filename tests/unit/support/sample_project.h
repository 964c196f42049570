#pragma once

#include <string>
#include <vector>

#include "model/project.h"
#include "scene/scene.h"

namespace graphfit::testing {

/// A project with these labels drawn in rows across the drawing area, each joined to the next in its row and to the
/// one below it. Vertex i has the id `v<i>`, the weight 1000 / (i + 1) and i neighbours left out; the graph has one
/// more vertex, `rest`, which is not drawn.
Project sample_project(const std::vector<std::string>& labels, const Settings& settings = {}, bool directed = false);

/// "Vertex 0", "Vertex 1" and so on.
std::vector<std::string> numbered_labels(int count);

template <class Mark>
std::vector<Mark> marks_of(const Scene& scene, int vertex = -1, int edge = -1) {
  std::vector<Mark> marks;
  for (const SceneItem& item : scene.items) {
    const Mark* mark = std::get_if<Mark>(&item.mark);
    if (mark != nullptr && item.vertex == vertex && item.edge == edge) marks.push_back(*mark);
  }
  return marks;
}

/// From just below the baseline to the top of the capitals.
Box ink_of(const SceneText& text);

}  // namespace graphfit::testing
