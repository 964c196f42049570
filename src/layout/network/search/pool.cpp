#include "layout/network/search/pool.h"

#include <map>

#include "base/portable_math.h"
#include "layout/network/search/tune.h"
#include "model/edge_ink.h"

namespace graphfit::search {
namespace {

// Shares of the area, covered by boxes with their gaps.
TUNE(kExpectedCover, 0.85);
TUNE(kWholeCover, 0.66);
TUNE(kHeavyCover, 0.26);
TUNE(kPleasantCover, 0.6);
TUNE(kBusyCover, 0.4);

TUNE(kAnnealedPerShown, 3.2);
TUNE(kLinksPerShown, 12);
constexpr int kLeastLinksPerMember = 3;
TUNE(kExpectedEdgesPerShown, 2.2);
TUNE(kEdgeEmphasis, 0.93);
TUNE(kMassPower, 0.65);
TUNE(kClear, 0.14);
/// Even what weighs nothing is shown if it costs nothing.
constexpr float kLeastValue = 0.02F;

TUNE(kHalo, 0.06);
TUNE(kDenseHalo, 1.3);
TUNE(kDenseFrom, 0.38);
TUNE(kRoomHalo, 0.45);
TUNE(kBusy, 6);
TUNE(kCalm, 0.2);
TUNE(kDense, 0.46);
TUNE(kV, 0);
constexpr float kPinPull = 20;
TUNE(kCrossingAim, 0.488);
TUNE(kWholeAim, 0.96);
TUNE(kRoomyPull, 3);
TUNE(kTightPull, 0.01);

double cover_of(Size size, double gap) { return (size.width + gap) * (size.height + gap); }

}  // namespace

Pool::Pool(const Problem& problem) : area(rect_of(problem.area)), problem_(&problem) {
  const Settings& settings = problem.settings;
  other_gap = static_cast<float>(settings.layout.least_other_gap());
  linked_gap = static_cast<float>(settings.layout.least_adjacent_gap());
  if (problem.directed) linked_gap = std::max(linked_gap, other_gap);  // room for an arrowhead
  clearance = static_cast<float>(kClear * settings.labels.font_size);
  aim_share = settings.labels.shape == Shape::kEllipse ? 0.6F : 1;
  choose_members();
  choose_links();
  scale_values();
  crossing_aim =
      static_cast<float>(settings.layout.max_crossings) * (fits_whole || excess > kDense ? kWholeAim : kCrossingAim);
  protect_heaviest();
  list_neighbours();
  grant_wishes();
}

void Pool::choose_members() {
  const Problem& problem = *problem_;
  const auto cover_of_all = [&](double gap, bool wished_only) {
    double cover = 0;
    for (const Candidate& vertex : problem.vertices)
      cover += wished_only && !vertex.must_show ? 0 : cover_of(vertex.size, gap);
    return cover / cover_of(problem.area.size(), other_gap);
  };
  fits_whole = cover_of_all(other_gap, false) <= kWholeCover;
  const double pleasant_cover = problem.edges.size() > 2 * problem.vertices.size() + 4 ? kBusyCover : kPleasantCover;
  const double most_gap = 0.5 * problem.settings.layout.edge_length;
  while (other_gap + extra_gap < most_gap && cover_of_all(other_gap + extra_gap + 0.5, false) < pleasant_cover)
    extra_gap += 0.5F;

  double cover = cover_of_all(other_gap, true);
  double expected_area = 0;
  for (int candidate = 0; candidate < std::ssize(problem.vertices); ++candidate) {
    const Candidate& vertex = problem.vertices[candidate];
    Member member{candidate, spot_of({vertex.size.width / 2, vertex.size.height / 2}),
                  static_cast<float>(vertex.weight / problem.total_vertex_weight)};
    if (vertex.must_show) member.standing = Standing::kMustShow;
    if (cover < kExpectedCover || expected == 0) {
      ++expected;
      expected_area += cover_of(vertex.size, other_gap + extra_gap);
    }
    if (!vertex.must_show) cover += cover_of(vertex.size, other_gap) / cover_of(problem.area.size(), other_gap);
    members.push_back(member);
  }
  pitch = static_cast<float>(std::sqrt(expected_area / expected));
  annealed = std::min(size(), 20 + static_cast<int>(kAnnealedPerShown * static_cast<float>(expected)));
  std::vector<bool> shown_earlier(members.size());
  if (problem.earlier) {
    for (const PlacedVertex& placed : problem.earlier->vertices) shown_earlier[placed.vertex] = true;
  }
  const auto needed = [&](const Member& member) {
    return member.standing != Standing::kFree || shown_earlier[member.candidate];
  };
  annealed =
      static_cast<int>(std::stable_partition(members.begin() + annealed, members.end(), needed) - members.begin());
  member_of.resize(members.size());
  for (int member = 0; member < size(); ++member) member_of[members[member].candidate] = member;
}

void Pool::choose_links() {
  const Problem& problem = *problem_;
  std::map<std::pair<int, int>, int> link_from_to;
  double weight = -1;
  float radius = 0;
  for (int index = 0; index < std::ssize(problem.edges); ++index) {
    const Edge& edge = problem.edges[index];
    if (edge.weight != weight)
      radius = static_cast<float>(problem.width_of(weight = edge.weight) / 2) + (problem.directed ? 0.4F : 0);
    const Link link{member_of[edge.source], member_of[edge.target],
                    static_cast<float>(edge.weight / problem.total_edge_weight), radius, index};
    if (problem.directed) {
      if (const auto back = link_from_to.find({link.b, link.a}); back != link_from_to.end()) {
        Link& pair = links[back->second];
        pair.value += link.value;
        pair.radius += link.radius + 0.5F;
        pair.back_edge = index;
        continue;
      }
      link_from_to[{link.a, link.b}] = static_cast<int>(links.size());
    }
    links.push_back(link);
  }
  if (problem.directed)
    std::stable_sort(links.begin(), links.end(), [](const Link& a, const Link& b) { return a.value > b.value; });
}

/// The score is the geometric mean of two shares, so each kind of weight counts relative to how much of it is shown.
void Pool::scale_values() {
  float vertex_total = 0;
  for (int member = 0; member < expected; ++member) vertex_total += members[member].value;
  float edge_total = 0;
  float edges_left = kExpectedEdgesPerShown * static_cast<float>(expected);
  float edge_count = 0;
  float among_expected = 0;
  for (const Link& link : links) {
    if (std::max(link.a, link.b) >= expected + expected / 4) continue;
    among_expected += link.value;
    if (--edges_left < 0) continue;
    edge_total += link.value;
    ++edge_count;
  }
  excess = among_expected > 0 ? 1 - edge_total / among_expected : 0;
  if (kV) fprintf(stderr, "%f n %d extra %f pitch %f\n", edge_total / among_expected, expected, extra_gap, pitch);
  if (edge_count == 0 && !links.empty()) edge_total = links[0].value;
  const auto worth = static_cast<float>(expected);
  // A handful of edges must not outweigh all else.
  const float edge_worth = kEdgeEmphasis * std::min(worth, 4 * std::max(edge_count, 1.0F));
  for (Member& member : members)
    member.value = std::max(kLeastValue, vertex_total > 0 ? member.value / vertex_total * worth : 1);
  for (Link& link : links)
    link.value = std::max(kLeastValue, edge_total > 0 ? link.value / edge_total * edge_worth : 0.5F);
}

/// The denser the graph, the more room its edges need, and the fewer vertices can be promised a place.
void Pool::protect_heaviest() {
  float cover_left = kHeavyCover * std::min(1.0F, 1.2F - excess) * 4 * area.half.x * area.half.y;
  for (Member& member : std::span(members).first(annealed)) {
    if (!fits_whole && cover_left <= 0) return;
    cover_left -= (2 * member.half.x + other_gap) * (2 * member.half.y + other_gap);
    member.standing = std::max(member.standing, Standing::kHeavy);
  }
}

void Pool::list_neighbours() {
  std::vector<std::vector<int>> links_at(members.size());
  float links_left = kLinksPerShown * static_cast<float>(expected);
  for (int index = 0; index < std::ssize(links); ++index) {
    const Link& link = links[index];
    if (std::max(link.a, link.b) >= annealed) continue;
    if (--links_left < 0 && std::min(links_at[link.a].size(), links_at[link.b].size()) >= kLeastLinksPerMember)
      continue;
    links_at[link.a].push_back(index);
    links_at[link.b].push_back(index);
  }
  for (int member = 0; member < size(); ++member) {
    first_neighbour_.push_back(static_cast<int>(neighbour_links_.size()));
    degree_.push_back(static_cast<int>(links_at[member].size()));
    float strength = 0.3F;
    for (const int index : links_at[member]) {
      if (std::ssize(neighbour_links_) - first_neighbour_.back() < 8) strength += links[index].value / 2;
      neighbour_members_.push_back(links[index].other(member));
      neighbour_links_.push_back(index);
      neighbour_values_.push_back(links[index].value);
    }
    const size_t padded = (neighbour_links_.size() + kLanes - 1) / kLanes * kLanes;
    neighbour_members_.resize(padded, size());
    neighbour_links_.resize(padded, -1);
    neighbour_values_.resize(padded, 0);
    masses.push_back(static_cast<float>(portable::pow(strength, kMassPower)));
    float busy = 0;
    for (const int index : links_at[member])
      busy += links[index].other(member) < expected ? std::min(links[index].value, 1.0F) : 0;
    halos.push_back((pitch * (kHalo + kDenseHalo * std::max(excess - kDenseFrom, 0.0F)) + kRoomHalo * extra_gap) *
                    std::clamp(busy / kBusy - kCalm, 0.0F, 1.0F));
    widest_halo = std::max(widest_halo, halos.back());
  }
  masses.push_back(0);
  halos.push_back(0);
}

void Pool::keep_still() {
  keeps_still = true;
  for (const PlacedVertex& placed : problem_->earlier->vertices) {
    Member& member = members[member_of[placed.vertex]];
    if (!member.home) member.home = pushed_into(area, spot_of(placed.center), member.half);
  }
}

void Pool::suggest_homes(const std::vector<Spot>& places) {
  for (int member = 0; member < size(); ++member) {
    if (members[member].home) continue;
    members[member].home = places[member];
    members[member].pull = degree_[member] == 0 && size() > 30    ? 0
                           : is_sparse() && extra_gap > other_gap ? kRoomyPull
                                                                  : kTightPull;
  }
}

/// Of pins that collide, the heaviest holds, and the others stay as near as they can.
void Pool::grant_wishes() {
  std::vector<Rect> pinned;
  for (Member& member : members) {
    const std::optional<Point>& pin = problem_->vertices[member.candidate].pin;
    if (!pin) continue;
    const Rect box{spot_of(*pin), member.half};
    member.home = box.center;
    member.pull = kPinPull;
    const auto collides = [&](const Rect& other) { return distance(box, other) < other_gap - kGapTolerance; };
    if (std::any_of(pinned.begin(), pinned.end(), collides)) continue;
    member.standing = Standing::kPinned;
    pinned.push_back(box);
  }
}

}  // namespace graphfit::search
