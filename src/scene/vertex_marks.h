#pragma once

#include <optional>

#include "model/drawing.h"
#include "model/settings/label_settings.h"
#include "scene/scene.h"

namespace graphfit {

/// White, until the caller colours it.
SceneShape shape_of(const DrawnVertex& vertex, Shape shape, double font_size);

/// Whether the point lies within the shape or on its outline.
bool covers(const SceneShape& shape, Point point);

/// The shape with its fill and outline: heavy in the colour of `ring` if there is one, and dashed for a connector.
SceneShape painted(SceneShape shape, Colour fill, std::optional<Colour> ring, bool connector, double font_size);

/// The shape, the label and the step counts of the drawing's vertex `index`.
void add_vertex(Scene& scene, const Drawing& drawing, int index, Colour fill, std::optional<Colour> ring,
                LabelSettings settings);

}  // namespace graphfit
