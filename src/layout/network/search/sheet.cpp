#include "layout/network/search/sheet.h"

#include <map>

namespace graphfit::search {
namespace {

constexpr int kStrokesPerCurve = 8;

std::vector<Stroke> strokes_of(const Path& path) {
  const std::vector<Point> points = flatten(path, kStrokesPerCurve);
  std::vector<Stroke> strokes;
  for (size_t i = 1; i < points.size(); ++i) strokes.push_back({spot_of(points[i - 1]), spot_of(points[i])});
  return strokes;
}

bool on_border(const Rect& box, Point point) {
  return box.grown(0.05F).contains(spot_of(point)) && !box.grown(-0.05F).contains(spot_of(point));
}

}  // namespace

Sheet::Sheet(const Board& board)
    : pool_(&board.pool()), boxes_(board.boxes), ink_(pool_->area), paths_(pool_->links.size()) {
  boxes_.admit_all();
  if (pool_->keeps_still) keep_earlier_paths();
  const int kept = drawn_count_;
  for (int link = 0; link < std::ssize(paths_); ++link) {
    if (!board.wires.is_drawn(link) || is_drawn(link)) continue;
    const Rect& a = boxes_.at(pool_->links[link].a);
    const Rect& b = boxes_.at(pool_->links[link].b);
    Course course;
    trace(board.wires.route(link), a, b, pool_->aim_share, course);
    const int crossings = crossings_of(link, course.path());
    const bool holds_gap = distance(a, b) < pool_->other_gap;
    if (crossings != Wires::kBlocked || kept == 0 || holds_gap) draw(link, course.path(), std::max(crossings, 0));
  }
}

void Sheet::keep_earlier_paths() {
  std::map<std::pair<int, int>, const Path*> earlier;
  for (const RoutedEdge& edge : pool_->problem().earlier->edges) earlier[{edge.source, edge.target}] = &edge.path;
  for (int link = 0; link < std::ssize(paths_); ++link) {
    const Link& ends = pool_->links[link];
    const auto found = earlier.find({pool_->members[ends.a].candidate, pool_->members[ends.b].candidate});
    if (found == earlier.end() || ends.back_edge >= 0) continue;
    const Path& path = *found->second;
    const Rect& a = boxes_.at(ends.a);
    const Rect& b = boxes_.at(ends.b);
    if (!on_border(a, path.start) || !on_border(b, path.end()) || distance(a, b) + kGapTolerance < pool_->linked_gap)
      continue;
    const std::vector<Stroke> strokes = strokes_of(path);
    if (!is_clear(link, strokes, ends.radius + pool_->clearance - kCurveError)) continue;
    crossed_.clear();
    for (const Stroke& stroke : strokes) ink_.find_crossed(stroke, 0, crossed_);
    draw(link, path, static_cast<int>(crossed_.size()));
  }
}

void Sheet::place(int member, Spot center) {
  boxes_.move(member, center);
  boxes_.settle(member);
}

int Sheet::crossings_of(int link, const Stroke& stroke, Fans fans) const {
  const Link& ends = pool_->links[link];
  crossed_.clear();
  if (boxes_.blocks(stroke, ends.radius + pool_->clearance, ends.a, ends.b) ||
      !ink_.find_crossed(stroke, ends.radius, crossed_, fans))
    return Wires::kBlocked;
  return static_cast<int>(crossed_.size());
}

bool Sheet::is_clear(int link, const std::vector<Stroke>& strokes, float margin) const {
  const Link& ends = pool_->links[link];
  const Rect frame = pool_->area.grown(-ends.radius);
  return std::none_of(strokes.begin(), strokes.end(), [&](const Stroke& stroke) {
    return boxes_.blocks(stroke, margin, ends.a, ends.b) ||
           (&stroke != strokes.data() && !frame.contains(stroke.from)) ||
           enters(stroke, boxes_.at(ends.a).grown(-0.05F)) || enters(stroke, boxes_.at(ends.b).grown(-0.05F));
  });
}

int Sheet::crossings_of(int link, const Path& path) const {
  const std::vector<Stroke> strokes = strokes_of(path);
  const float radius = pool_->links[link].radius;
  if (!is_clear(link, strokes, radius + pool_->clearance - 0.01F)) return Wires::kBlocked;
  crossed_.clear();
  for (size_t index = 0; index < strokes.size(); ++index) {
    const Fans fans = pool_->links[link].fans.of_stroke(index, strokes.size());
    if (!ink_.find_crossed(strokes[index], radius, crossed_, fans)) return Wires::kBlocked;
  }
  return static_cast<int>(crossed_.size());
}

void Sheet::draw(int link, const Path& path, int crossings) {
  int slot = Ink::kNoSlot;
  for (const Stroke& stroke : strokes_of(path)) slot = ink_.add(stroke, pool_->links[link].radius, link, slot);
  ink_.settle(slot);
  paths_[link] = path;
  ++drawn_count_;
  crossings_ += crossings;
}

}  // namespace graphfit::search
