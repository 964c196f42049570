#include "layout/network/search/hidden_links.h"

#include "layout/network/search/detour.h"
#include "layout/network/search/tune.h"

namespace graphfit::search {
namespace {

TUNE(kRoutesTried, 80);
TUNE(kTriesPerShown, 3);
TUNE(kMostBends, 3);
TUNE(kDetourFactor, 1.2);
TUNE(kDetourExtra, 1.2);
TUNE(kDetourMost, 4.5);
TUNE(kPriceShare, 1);

bool draw_directly(Sheet& sheet, Random& random, int link, int most_crossings) {
  const Pool& pool = sheet.pool();
  const Rect& a = sheet.boxes().at(pool.links[link].a);
  const Rect& b = sheet.boxes().at(pool.links[link].b);
  Path best;
  int fewest = most_crossings + 1;
  for (int tries = 0; tries < kRoutesTried && fewest > 0; ++tries) {
    Course course;
    const Route route = tries == 0 ? Route{} : random_route(a, b, pool.pitch, random, tries > kRoutesTried / 4);
    if (!trace(route, a, b, pool.aim_share, course)) continue;
    if (sheet.crossings_of(link, course.stroke(course.strokes / 2)) == Wires::kBlocked) continue;
    const int crossings = sheet.crossings_of(link, course.path());
    if (crossings == Wires::kBlocked || crossings >= fewest) continue;
    best = course.path();
    fewest = crossings;
  }
  if (fewest <= most_crossings) sheet.draw(link, best, fewest);
  return fewest <= most_crossings;
}

void draw_detour(Sheet& sheet, Detours& detours, int link, const DetourLimits& limits) {
  const std::vector<Spot> polyline = detours.find(link, limits);
  if (polyline.empty()) return;
  for (const float roundness : {1.0F, 0.7F, 0.45F, 0.25F, 0.1F, 0.01F}) {
    if (roundness < 0.2F && !std::isinf(sheet.pool().crossing_aim)) return;
    for (const bool through_corners : {false, true}) {
      const Path path = rounded(polyline, roundness, through_corners);
      const int crossings = sheet.crossings_of(link, path);
      if (crossings != Wires::kBlocked && crossings <= limits.crossings) return sheet.draw(link, path, crossings);
    }
  }
}

/// How many crossings one more link may bring.
int crossings_to_spare(const Sheet& sheet, float per_link) {
  return static_cast<int>(std::clamp(
      per_link * static_cast<float>(sheet.drawn_count() + 1) - static_cast<float>(sheet.crossings()), 0.0F, 1e6F));
}

std::vector<int> hidden_links(const Sheet& sheet) {
  const Pool& pool = sheet.pool();
  std::vector<int> links;
  for (int link = 0; link < std::ssize(pool.links); ++link) {
    const int a = pool.links[link].a;
    const int b = pool.links[link].b;
    if (sheet.is_drawn(link) || !sheet.boxes().is_shown(a) || !sheet.boxes().is_shown(b)) continue;
    if (distance(sheet.boxes().at(a), sheet.boxes().at(b)) >= pool.linked_gap) links.push_back(link);
  }
  return links;
}

}  // namespace

void draw_hidden_links(Sheet& sheet, Random& random, float crossing_price, float diligence) {
  const Pool& pool = sheet.pool();
  Detours detours(sheet);
  const auto tries = static_cast<size_t>(diligence * (200 + kTriesPerShown * static_cast<float>(pool.expected)));

  // First the links that are worth their crossings, on ways that the eye follows easily.
  std::vector<int> links = hidden_links(sheet);
  links.resize(std::min(links.size(), tries));
  for (const int link : links) {
    const Link& ends = pool.links[link];
    const float apart = distance(sheet.boxes().at(ends.a), sheet.boxes().at(ends.b));
    const auto worth = static_cast<int>(std::min(ends.value / (kPriceShare * crossing_price), 8.0F));
    const int crossings = std::min(worth, crossings_to_spare(sheet, pool.crossing_aim));
    if (draw_directly(sheet, random, link, crossings) || apart > kDetourMost * pool.pitch) continue;
    draw_detour(sheet, detours, link,
                {static_cast<int>(kMostBends), crossings, kDetourFactor * apart + kDetourExtra * pool.pitch});
  }

  // Then, where the aim is to show everything, all others that have any way at all.
  const bool unlimited = std::isinf(pool.crossing_aim);
  if (diligence < 1 || !(unlimited || pool.fits_whole)) return;
  links = hidden_links(sheet);
  if (!unlimited) links.resize(std::min(links.size(), tries));
  for (const int link : links) {
    const int crossings = crossings_to_spare(sheet, static_cast<float>(pool.problem().settings.layout.max_crossings));
    if (draw_directly(sheet, random, link, crossings)) continue;
    const float apart = distance(sheet.boxes().at(pool.links[link].a), sheet.boxes().at(pool.links[link].b));
    draw_detour(sheet, detours, link,
                {unlimited ? 24 : 4, crossings, unlimited ? 1e6F : 1.5F * apart + 2 * pool.pitch});
  }
}

}  // namespace graphfit::search
