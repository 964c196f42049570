#pragma once

#include <string>
#include <vector>

#include "geometry/path.h"

namespace graphfit {

/// Characters in one size and style.
struct TextRun {
  std::string text;
  /// The middle of its baseline, so that a substitute font's narrower glyphs stay centred in their room.
  Point middle;
  double size = 10;
  bool italic = false;
  bool bold = false;
};

/// A fraction bar, a radical or a stretched delimiter.
struct TextStroke {
  Path path;
  double width = 1;
};

/// Text in its final positions. The origin is the left end of the baseline.
struct Typeset {
  double width = 0;
  double ascent = 0;
  double descent = 0;
  std::vector<TextRun> runs{};
  std::vector<TextStroke> strokes{};

  double height() const { return ascent + descent; }

  /// Adds the part with its origin at `origin`, and grows to hold it.
  void place(const Typeset& part, Point origin);
  /// Adds the part on the same baseline, `gap` after what is there.
  void append(const Typeset& part, double gap = 0) { place(part, {width + gap, 0}); }
};

}  // namespace graphfit
