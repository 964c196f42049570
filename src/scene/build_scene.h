#pragma once

#include "model/drawing.h"
#include "model/graph.h"
#include "model/settings/settings.h"
#include "scene/scene.h"

namespace graphfit {

/// Its time follows the drawing and not the graph, so it can run for every frame of an animation.
Scene build_scene(const Graph& graph, const Drawing& drawing, const Settings& settings);

}  // namespace graphfit
