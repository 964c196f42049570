#pragma once

#include "model/drawing.h"
#include "model/graph.h"
#include "model/settings/settings.h"
#include "scene/scene.h"

namespace graphfit {

Scene build_scene(const Graph& graph, const Drawing& drawing, const Settings& settings);

}  // namespace graphfit
