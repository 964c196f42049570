#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "app/canvas/scene_painter.h"
#include "app/state/figure.h"

namespace graphfit {

/// Everything in its place and at full strength.
Looks plain_looks(const Drawing& drawing);

/// Makes the ends of the edges follow the shifts of their vertices.
void attach_edges(const Drawing& drawing, Looks& looks);

/// The move from one figure of a graph to the next: vertices glide, and what comes or goes fades.
class Transition {
 public:
  /// `from_looks` say where the vertices of `from` were last seen.
  Transition(std::shared_ptr<const Figure> from, const Looks& from_looks, const Figure& to);

  bool finished() const { return progress() >= 1; }
  const Figure& from() const { return *from_; }
  /// For the earlier figure, of which only what goes is seen.
  Looks leaving() const;
  Looks arriving(const Drawing& to) const;

 private:
  double progress() const;

  std::shared_ptr<const Figure> from_;
  /// At the beginning.
  Looks leaving_;
  Looks arriving_;
  double started_;
};

}  // namespace graphfit
