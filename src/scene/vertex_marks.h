#pragma once

#include "model/drawing.h"
#include "model/settings/label_settings.h"
#include "scene/scene.h"

namespace graphfit {

/// White, until the caller colours it.
SceneShape shape_of(const DrawnVertex& vertex, Shape shape, double font_size);

/// Whether the point lies within the shape or on its outline.
bool covers(const SceneShape& shape, Point point);

/// The shape and the label of the drawing's vertex `index`.
void add_vertex(Scene& scene, const Drawing& drawing, int index, Colour fill, LabelSettings settings);

}  // namespace graphfit
