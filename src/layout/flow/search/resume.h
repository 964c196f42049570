#pragma once

#include "layout/flow/search/reporter.h"

namespace graphfit::flow {

enum class Ambition {
  /// Honour the pins, and change nothing else.
  kOnlyPins,
  /// Also use the room that has come free, while the boxes stay where they were.
  kKeepStill,
  /// Search on, with every unpinned box free to move.
  kImprove,
};

/// Continues from a layout that shows the start, in its direction. This is the one place where pins are honoured: a
/// pinned box's layer moves to it. A box that cannot be joined to the flow at its pin goes as near as it can.
Layout resume(const Problem& problem, const Layout& earlier, Ambition ambition, int run, Reporter& reporter);

}  // namespace graphfit::flow
