#pragma once

#include "layout/flow/search/reporter.h"

namespace graphfit::flow {

enum class Freedom {
  /// Honour the pins, and change nothing else.
  kOnlyPins,
  /// Also add the vertices that push no box aside.
  kOnlyFreeRoom,
  /// Use all the room that has come free, while the boxes stay about where they were.
  kKeepStill,
  /// The same, but the boxes keep only their layers and their order, and spread over the page.
  kSpread,
  /// Search on, with every unpinned box free to move.
  kImprove,
};

/// Continues from a layout that shows the start, in its direction and its rows. This is the one place where pins are
/// honoured: a pinned box's layer moves to it. A box that no layer can hold at its pin leaves the layers.
Layout resume(const Problem& problem, const Layout& earlier, Freedom freedom, int run, Reporter& reporter);

}  // namespace graphfit::flow
