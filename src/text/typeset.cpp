#include "text/typeset.h"

namespace graphfit {

void Typeset::place(const Typeset& part, Point origin) {
  width = std::max(width, origin.x + part.width);
  ascent = std::max(ascent, part.ascent - origin.y);
  descent = std::max(descent, part.descent + origin.y);
  for (const TextRun& run : part.runs) runs.emplace_back(run).middle += origin;
  for (const TextStroke& stroke : part.strokes) {
    strokes.push_back({transformed(stroke.path, [&](Point point) { return point + origin; }), stroke.width});
  }
}

}  // namespace graphfit
