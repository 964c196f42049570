#pragma once

#include <string>

#include "export/fonts/font_set.h"
#include "scene/scene.h"

namespace graphfit {

/// PDF 1.4: one page of exactly the scene's size, with the glyphs that it uses embedded. It holds no date.
std::string write_pdf(const Scene& scene, const fonts::FontSet& fonts, bool transparent = false);

}  // namespace graphfit
