#pragma once

#include "model/settings/settings.h"

/// How much room edges take: layouts keep it free, the scene fills it.
namespace graphfit {

/// The stroke width for an edge, given the weights of the lightest and the heaviest edge that could be drawn.
double edge_width(double weight, double lightest, double heaviest, const Settings& settings);

/// Of the triangle at the end of a directed edge: `width` runs along the edge, `height` across it.
Size arrowhead_size(double edge_width, double font_size);

}  // namespace graphfit
