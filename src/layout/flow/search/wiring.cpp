#include "layout/flow/search/wiring.h"

#include <numeric>

#include "layout/flow/phases/coordinates.h"
#include "layout/flow/routing/tracks.h"

namespace graphfit::flow {
namespace {

// These weigh tidy links against showing more, and were found by trial.

/// About the price of ports that overfill their boxes by one font size. It grows with the root of the excess, so that a
/// hub is not priced out.
constexpr double kPortPrice = 0.3;

/// A link that bends at all counts as up to this many font sizes longer.
constexpr double kBendCost = 4;

/// Ports can take up part of the offset between two boxes. The whole offset still has this share in the price, so that
/// boxes line up by their centres where they can; what the ports leave has the rest.
constexpr double kShareOfCentres = 0.3;
constexpr double kShareOfPorts = 1 - kShareOfCentres;

/// In font sizes: the white that keeps two ports distinct.
constexpr double kWhiteBetweenPorts = 0.05;

/// In points. A link that runs less far sideways is as good as straight, and is given no track.
constexpr double kLeastBend = 1;

/// Links that run the same way and overlap need tracks side by side. They are added from top to bottom.
struct TrackEstimate {
  double room = 0;
  double most_room = 0;
  double lowest = -1;
  double last_top = 0;
  double last_bottom = 0;
  int last_source = -1;

  void add(const FlowGraph& graph, double top, double bottom, double width, int source) {
    double step = width + graph.spacing.between_tracks;
    if (graph.style() == EdgeStyle::kCurved) {
      step -= distance_by_slant(graph, top - last_top, bottom - last_bottom,
                                std::max(last_bottom - last_top, bottom - top));
    } else if (graph.style() == EdgeStyle::kOrthogonalShared && source == last_source) {
      step = 0;
    }
    room = top < lowest ? room + std::max(step, 0.0) : 0;
    most_room = std::max(most_room, room);
    lowest = std::max(lowest, bottom);
    last_top = top;
    last_bottom = bottom;
    last_source = source;
  }
};

/// By how much the strokes and arrowheads at one side of a layer's boxes are broader than the boxes.
template <class LinkAt>
double port_excess(const FlowGraph& graph, const Layer& layer, int Link::*end, size_t count, LinkAt link_at) {
  const double gap = kWhiteBetweenPorts * graph.font_size();
  const bool leave_as_one = graph.style() == EdgeStyle::kOrthogonalShared && end == &Link::left;
  double excess = 0;
  for (size_t i = 0; i + 1 < count;) {
    const int index = link_at(i).*end;
    if (link_at(i + 1).*end != index) {
      ++i;
      continue;
    }
    const int vertex = layer[index].item;
    double ink = 0;
    for (; i < count && link_at(i).*end == index; ++i) {
      const Arc& arc = graph.arcs[link_at(i).arc];
      ink += arc.target == vertex ? arc.head.height + gap : leave_as_one ? 0 : arc.width + gap;
    }
    excess += std::max(0.0, ink - graph.vertices[vertex].breadth);
  }
  return excess;
}

}  // namespace

void Wiring::measure(const FlowGraph& graph, const Appraisal& appraisal, const Layer& left, const Layer& right) {
  TrackEstimate down;
  TrackEstimate up;
  double offsets = 0;
  const double bend = kBendCost * graph.font_size();
  for (const Link& link : links) {
    const Slot from = left[link.left];
    const Slot to = right[link.right];
    const double offset = std::abs(to.y - from.y);
    const double reach = port_reach(graph, from) + port_reach(graph, to);
    const double sideways = std::max(0.0, offset - reach);
    offsets += stiffness(graph, link.arc, from, to) *
               (kShareOfCentres * offset + kShareOfPorts * sideways + bend * sideways / (sideways + graph.font_size()));
    if (sideways <= kLeastBend) continue;
    (to.y > from.y ? down : up)
        .add(graph, std::min(from.y, to.y), std::max(from.y, to.y), graph.arcs[link.arc].width, link.left);
  }
  // Orthogonal links that cross cannot all share tracks with those of the other direction; half are taken to.
  const bool must_pass = graph.style() != EdgeStyle::kCurved && !swaps.empty();
  track_room = std::max(down.most_room, up.most_room) + (must_pass ? std::min(down.most_room, up.most_room) / 2 : 0);
  const double excess =
      port_excess(graph, left, &Link::left, links.size(), [&](size_t i) -> const Link& { return links[i]; }) +
      port_excess(graph, right, &Link::right, links.size(),
                  [&](size_t i) -> const Link& { return links[by_right[i]]; });
  shape_price =
      appraisal.offset_price * offsets + kPortPrice * std::sqrt(excess / graph.font_size() + 1) * 2 - 2 * kPortPrice;
  is_measured = true;
}

}  // namespace graphfit::flow
