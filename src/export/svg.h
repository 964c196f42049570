#pragma once

#include <string>

#include "scene/scene.h"

namespace graphfit {

/// SVG 1.1 of the page's physical size, in which one unit is one point.
std::string write_svg(const Scene& scene, bool transparent = false);

}  // namespace graphfit
