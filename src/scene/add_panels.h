#pragma once

#include "scene/page_areas.h"
#include "scene/scene.h"

namespace graphfit {

/// The drawing's panels in their frames, all on one scale of colours, and the one legend that serves them. The edges
/// of all panels come before the vertices of any, as in a single drawing.
void add_panels(Scene& scene, const Graph& graph, const Drawing& drawing, const Settings& settings, const Edits& edits,
                const PageAreas& areas);

}  // namespace graphfit
