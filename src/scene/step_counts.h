#pragma once

#include "model/settings/label_settings.h"
#include "scene/scene.h"

/// A vertex's repeats and ends, each a small sign with its count. They stand in a row at the foot of its box, so the
/// layout keeps their room and they can cover nothing.
namespace graphfit {

enum class StepSign { kLoop, kEnd };

/// The size of the row. Zero if both counts are, or the settings turn them off.
Size step_counts_size(double loops, double ends, const LabelSettings& settings);

/// The row, round `center`, as items of the drawing's vertex `index`.
void add_step_counts(Scene& scene, int index, Point center, double loops, double ends, const LabelSettings& settings,
                     Colour ink);

/// A circling arrow or a stop square, one `size` wide and high at most.
std::vector<SceneItem> step_sign(StepSign sign, Point center, double size, Colour ink);

}  // namespace graphfit
