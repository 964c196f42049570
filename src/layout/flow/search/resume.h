#pragma once

#include "layout/flow/search/reporter.h"

namespace graphfit::flow {

enum class Ambition {
  /// Honour the pins, and change nothing else.
  kOnlyPins,
  /// Also add the vertices that push no box aside.
  kOnlyFreeRoom,
  /// Use all the room that has come free, while the boxes stay about where they were.
  kKeepStill,
  /// Search on, with every unpinned box free to move.
  kImprove,
};

/// Continues from a layout that shows the start, in its direction. This is the one place where pins are honoured: a
/// pinned box's layer moves to it. A box that no layer can hold at its pin leaves the layers.
Layout resume(const Problem& problem, const Layout& earlier, Ambition ambition, int run, Reporter& reporter);

}  // namespace graphfit::flow
