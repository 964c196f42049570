#pragma once

#include "model/project.h"
#include "scene/scene.h"

namespace graphfit {

/// Its time follows the drawing and not the graph, except that faint edges, highlights and a difference take a pass
/// over the graph.
Scene build_scene(const Graph& graph, const Drawing& drawing, const Settings& settings, const Edits& edits = {});

/// Of a project that has a drawing.
inline Scene build_scene(const Project& drawn) {
  return build_scene(*drawn.graph, *drawn.drawing, drawn.settings, drawn.edits);
}

}  // namespace graphfit
