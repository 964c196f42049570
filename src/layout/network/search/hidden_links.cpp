#include "layout/network/search/hidden_links.h"

#include <limits>
#include <queue>

#include "layout/network/search/detour.h"

namespace graphfit::search {
namespace {

constexpr int kRoutesTried = 60;
constexpr float kTriesPerShown = 2;
/// Shared out among the hidden links, as a search towards a walled-in box would flood a poster. The maze gets the rest.
constexpr size_t kLegsForAll = 4000000;

/// How roundabout a way may be. Lengths are in pitches.
struct Tolerance {
  int bends;
  int crossings;
  /// Between the boxes, for a detour to be tried at all.
  float distance;
  /// A detour may be `stretch` times that distance long, and `slack` more.
  float stretch;
  float slack;
  float least_roundness;
  size_t legs = std::numeric_limits<size_t>::max();
};

/// What the eye follows easily on a full page; what is worth it to show a graph whole; and anything at all.
constexpr Tolerance kEasy{3, 5, 4.5F, 1.2F, 1.2F, 0.2F};
constexpr Tolerance kPatient{4, 8, 1e6F, 1.5F, 2, 0.2F};
constexpr Tolerance kAnything{24, 1000000, 1e6F, 1, 1e6F, 0};

struct Way {
  Path path;
  int crossings = 0;
};

class Router {
 public:
  Router(Sheet& sheet, Random& random) : sheet_(sheet), pool_(sheet.pool()), random_(random), detours_(sheet) {}

  /// Draws those of the links that fit into the crossings allowed per drawn link, the most value per crossing first.
  void draw_within(const std::vector<int>& links, float crossings_per_link, const Tolerance& tolerance) {
    std::vector<std::optional<Way>> ways(links.size());
    std::priority_queue<std::pair<float, int>> queue;
    // Equals keep their order, as their index counts downwards.
    const auto enqueue = [&](int index) {
      queue.emplace(pool_.links[links[index]].value / (static_cast<float>(ways[index]->crossings) + 0.3F), -index);
    };
    for (int index = 0; index < std::ssize(links); ++index) {
      ways[index] = Way{};
      enqueue(index);
    }
    while (!queue.empty()) {
      const int index = -queue.top().second;
      queue.pop();
      const int link = links[index];
      const Way hoped = std::move(*ways[index]);
      const bool holds = !hoped.path.pieces.empty() && sheet_.crossings_of(link, hoped.path) == hoped.crossings;
      ways[index] = holds ? hoped : find(link, crossings_per_link > 0 ? tolerance.crossings : 0, tolerance);
      if (!ways[index]) continue;
      const int crossings = ways[index]->crossings;
      if (crossings > hoped.crossings) {
        enqueue(index);
      } else if (crossings == 0 || static_cast<float>(sheet_.crossings() + crossings) <=
                                       crossings_per_link * static_cast<float>(sheet_.drawn_count() + 1)) {
        sheet_.draw(link, ways[index]->path, crossings);
      }
    }
  }

  void draw_all(const std::vector<int>& links) {
    Tolerance tolerance = kAnything;
    tolerance.legs = kLegsForAll / (links.size() + 100);
    for (const int link : links) {
      std::optional<Way> way = direct_way(link, kAnything.crossings);
      if (!way) way = detour(link, tolerance.crossings, tolerance);
      if (way) sheet_.draw(link, way->path, way->crossings);
    }
  }

 private:
  const Rect& first_box(int link) const { return sheet_.boxes().at(pool_.links[link].a); }
  const Rect& second_box(int link) const { return sheet_.boxes().at(pool_.links[link].b); }

  std::optional<Way> find(int link, int most_crossings, const Tolerance& tolerance) {
    std::optional<Way> direct = direct_way(link, most_crossings);
    if (direct && direct->crossings <= 1) return direct;
    std::optional<Way> roundabout = detour(link, direct ? direct->crossings - 2 : most_crossings, tolerance);
    return roundabout ? roundabout : direct;
  }

  /// Straight if it can be, else as one curve.
  std::optional<Way> direct_way(int link, int most_crossings) {
    std::optional<Way> best;
    for (int tries = 0; tries < kRoutesTried && most_crossings >= 0; ++tries) {
      const bool bent = tries > kRoutesTried / 4;
      const Route route =
          tries == 0 ? Route{} : random_route(first_box(link), second_box(link), pool_.pitch, random_, bent);
      Course course;
      if (!trace(route, first_box(link), second_box(link), pool_.aim_share, course)) continue;
      const Stroke middle = course.stroke(course.strokes / 2);
      if (sheet_.crossings_of(link, middle, pool_.links[link].fans) == Wires::kBlocked) continue;
      const int crossings = sheet_.crossings_of(link, course.path());
      if (crossings == Wires::kBlocked || crossings > most_crossings) continue;
      best = {course.path(), crossings};
      most_crossings = crossings - 1;
    }
    return best;
  }

  std::optional<Way> detour(int link, int most_crossings, const Tolerance& tolerance) {
    const float apart = distance(first_box(link), second_box(link));
    if (apart > tolerance.distance * pool_.pitch) return std::nullopt;
    const std::vector<Spot> polyline = detours_.find(
        link,
        {tolerance.bends, most_crossings, tolerance.stretch * apart + tolerance.slack * pool_.pitch, tolerance.legs});
    for (const float roundness : {1.0F, 0.7F, 0.45F, 0.25F, 0.1F, 0.01F}) {
      if (polyline.empty() || roundness < tolerance.least_roundness) break;
      for (const bool through_corners : {false, true}) {
        Path path = rounded(polyline, roundness, through_corners);
        const int crossings = sheet_.crossings_of(link, path);
        if (crossings != Wires::kBlocked && crossings <= most_crossings) return Way{std::move(path), crossings};
      }
    }
    return std::nullopt;
  }

  Sheet& sheet_;
  const Pool& pool_;
  Random& random_;
  Detours detours_;
};

std::vector<int> hidden_links(const Sheet& sheet, size_t most, size_t first_shown) {
  const Pool& pool = sheet.pool();
  std::vector<bool> is_new(pool.size());
  for (const int member : std::span(sheet.boxes().shown()).subspan(first_shown)) is_new[member] = true;
  std::vector<int> links;
  for (int link = 0; link < std::ssize(pool.links) && links.size() < most; ++link) {
    const int a = pool.links[link].a;
    const int b = pool.links[link].b;
    if (sheet.is_drawn(link) || !sheet.boxes().is_shown(a) || !sheet.boxes().is_shown(b) || !(is_new[a] || is_new[b]))
      continue;
    if (distance(sheet.boxes().at(a), sheet.boxes().at(b)) >= pool.linked_gap) links.push_back(link);
  }
  return links;
}

}  // namespace

void draw_hidden_links(Sheet& sheet, Random& random, size_t first_shown) {
  const Pool& pool = sheet.pool();
  const auto limit = static_cast<float>(pool.problem().settings.layout.max_crossings);
  const auto tries = static_cast<size_t>(100 + kTriesPerShown * static_cast<float>(pool.expected));
  if (first_shown == sheet.boxes().shown().size()) return;
  Router router(sheet, random);
  router.draw_within(hidden_links(sheet, tries, first_shown), pool.fits_whole ? limit : pool.crossing_aim,
                     pool.fits_whole ? kPatient : kEasy);
  if (std::isinf(limit)) router.draw_all(hidden_links(sheet, pool.links.size(), first_shown));
}

}  // namespace graphfit::search
