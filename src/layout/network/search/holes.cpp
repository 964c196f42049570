#include "layout/network/search/holes.h"

#include <map>

namespace graphfit::search {
namespace {

/// This much value of a filler's links goes uncharged, or in a dense graph the very lightest vertices would gain most.
constexpr float kFreeLinkValue = 0.4F;

struct Interval {
  float left = 0;
  float right = 0;
};

/// For boxes of one height: the free stretches along each of many closely spaced rows.
class Holes {
 public:
  Holes(const Sheet& sheet, float half_height) : sheet_(&sheet), half_height_(half_height) {
    const Pool& pool = sheet.pool();
    const float travel = 2 * (pool.area.half.y - half_height);
    rows_.resize(2 + static_cast<size_t>(std::min(travel / (0.4F * pool.clearance), 4000.0F)));
    top_ = pool.area.center.y - travel / 2;
    step_ = travel / static_cast<float>(rows_.size() - 1);
    rescan(pool.area);
  }

  float widest() const { return widest_; }

  /// After a box was placed there.
  void rescan(const Rect& changed) {
    widest_ = 0;
    for (size_t row = 0; row < rows_.size(); ++row) {
      if (std::abs(y_of(row) - changed.center.y) < changed.half.y + half_height_ + sheet_->pool().other_gap)
        rows_[row] = scan(y_of(row));
      for (const Interval& hole : rows_[row]) widest_ = std::max(widest_, hole.right - hole.left);
    }
  }

  /// The nearest centre to `wished`, or without a wish one in the tightest hole. The box must be no wider than
  /// widest().
  Spot place_for(float half_width, std::optional<Spot> wished) const {
    Spot best;
    float least = 1e30F;
    for (size_t row = 0; row < rows_.size(); ++row) {
      for (const Interval& hole : rows_[row]) {
        const float spare = hole.right - hole.left - 2 * half_width;
        if (spare < 0) continue;
        const float leftmost = hole.left + half_width;
        const float middle = spare < 2 * half_width ? leftmost + spare / 2 : leftmost;
        const Spot center{wished ? std::clamp(wished->x, leftmost, leftmost + spare) : middle, y_of(row)};
        const float cost = wished ? length(center - *wished) : spare;
        best = cost < least ? center : best;
        least = std::min(least, cost);
      }
    }
    return best;
  }

 private:
  float y_of(size_t row) const { return top_ + step_ * static_cast<float>(row); }

  std::vector<Interval> blocked_at(float y) const {
    const Pool& pool = sheet_->pool();
    const Rect band{{pool.area.center.x, y}, {pool.area.half.x, half_height_}};
    std::vector<Interval> blocked;
    for (const int member : sheet_->boxes().near(band.grown(pool.other_gap))) {
      const Rect& box = sheet_->boxes().at(member);
      const float apart = std::max(separation(band, box).y, 0.0F);
      if (apart >= pool.other_gap) continue;
      const float reach = box.half.x + std::sqrt(pool.other_gap * pool.other_gap - apart * apart);
      blocked.push_back({box.center.x - reach, box.center.x + reach});
    }
    sheet_->ink().for_each_near(band.grown(pool.clearance), [&](const Stroke& stroke, float radius) {
      const float margin = radius + pool.clearance;
      const float reach = half_height_ + margin;
      if (separation(band, stroke.extent()).y >= margin) return;
      const Spot along = stroke.to - stroke.from;
      const auto x_at = [&](float height, float if_level) {
        return stroke.from.x +
               along.x * (along.y == 0 ? if_level : std::clamp((height - stroke.from.y) / along.y, 0.0F, 1.0F));
      };
      const float first = x_at(y - reach, 0);
      const float second = x_at(y + reach, 1);
      blocked.push_back({std::min(first, second) - margin, std::max(first, second) + margin});
    });
    return blocked;
  }

  std::vector<Interval> scan(float y) const {
    const Rect& area = sheet_->pool().area;
    const float end = area.center.x + area.half.x;
    std::vector<Interval> blocked = blocked_at(y);
    blocked.push_back({end, end});
    std::sort(blocked.begin(), blocked.end(), [](const Interval& a, const Interval& b) { return a.left < b.left; });
    std::vector<Interval> free;
    float left = area.center.x - area.half.x;
    for (const Interval& interval : blocked) {
      if (interval.left > left) free.push_back({left, interval.left});
      left = std::max(left, interval.right);
    }
    return free;
  }

  const Sheet* sheet_;
  float half_height_;
  float top_ = 0;
  float step_ = 0;
  float widest_ = 0;
  std::vector<std::vector<Interval>> rows_;
};

struct Filler {
  int member = 0;
  /// Its value less the charge for its links to shown members, most of which will stay hidden.
  float gain = 0;
  /// Its home, or else the centre of the shown member that it has its best link to.
  std::optional<Spot> wished;
};

std::vector<Filler> best_first(const Sheet& sheet, float presence_price) {
  const Pool& pool = sheet.pool();
  std::vector<Filler> fillers;
  for (const Member& member : pool.members) {
    fillers.push_back({static_cast<int>(fillers.size()), member.value, member.home});
  }
  std::vector<float> link_values(fillers.size());
  for (const Link& link : pool.links) {
    for (const int end : {link.a, link.b}) {
      if (!sheet.boxes().is_shown(link.other(end))) continue;
      link_values[end] += link.value;
      if (!fillers[end].wished) fillers[end].wished = sheet.boxes().at(link.other(end)).center;
    }
  }
  for (Filler& filler : fillers)
    filler.gain -= presence_price * std::max(0.0F, link_values[filler.member] - kFreeLinkValue);
  std::erase_if(fillers, [&sheet](const Filler& filler) { return sheet.boxes().is_shown(filler.member); });
  const auto rank = [&pool](const Filler& filler) {
    return std::pair(pool.members[filler.member].standing, filler.gain);
  };
  std::stable_sort(fillers.begin(), fillers.end(),
                   [&rank](const Filler& a, const Filler& b) { return rank(a) > rank(b); });
  return fillers;
}

}  // namespace

void fill_holes(Sheet& sheet, float presence_price) {
  std::map<float, Holes> by_height;
  for (const Filler& filler : best_first(sheet, presence_price)) {
    const int member = filler.member;
    const Spot half = sheet.pool().members[member].half;
    const auto too_narrow = [half](const auto& lower) { return lower.second.widest() < 2 * half.x; };
    if (std::any_of(by_height.begin(), by_height.upper_bound(half.y), too_narrow)) continue;
    const Holes& holes = by_height.try_emplace(half.y, sheet, half.y).first->second;
    if (holes.widest() < 2 * half.x) continue;
    sheet.place(member, holes.place_for(half.x, filler.wished));
    for (auto& [height, outdated] : by_height) outdated.rescan(sheet.boxes().at(member));
  }
}

}  // namespace graphfit::search
