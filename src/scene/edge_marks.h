#pragma once

#include <optional>

#include "model/drawing.h"
#include "model/settings/label_settings.h"
#include "scene/scene.h"

namespace graphfit {

struct EdgeMarks {
  SceneStroke stroke;
  std::optional<ScenePolygon> head;
};

SceneStroke edge_stroke(Path path, double width, bool bypass, double font_size);

/// However short it is, it has a gap.
SceneStroke with_dashes(SceneStroke stroke, double font_size);

/// Dashed and dark red.
SceneStroke as_negative(SceneStroke stroke, double font_size);

/// The edge extended from the boxes to the outlines of its vertices; if it is directed, with an arrowhead whose tip
/// touches the target and under which the stroke ends.
EdgeMarks edge_marks(const Drawing& drawing, const DrawnEdge& edge, Shape shape);

std::vector<EdgeMarks> all_edge_marks(const Drawing& drawing, Shape shape);

}  // namespace graphfit
