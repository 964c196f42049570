#pragma once

#include "model/settings/style_settings.h"
#include "scene/colouring.h"
#include "scene/page_areas.h"

namespace graphfit {

/// As a share of the legend's font size.
inline constexpr double kLegendRowHeight = 1.5;

/// How many rows to keep free. It does not depend on what colour stands for, so changing that moves nothing.
int legend_rows(double width, double size);

/// Keys to the colours, the edge widths, dotted edges and neighbour marks, as far as the drawing has them. Names are
/// shortened, and then the last keys left out, until all fit into the legend's area.
void add_legend(Scene& scene, const Drawing& drawing, const Colouring& colouring, const StyleSettings& style,
                const PageAreas& areas);

}  // namespace graphfit
