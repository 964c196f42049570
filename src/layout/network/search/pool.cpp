#include "layout/network/search/pool.h"

#include <map>

#include "layout/network/search/homes.h"
#include "layout/network/search/room.h"

namespace graphfit::search {
namespace {

// Shares of the area, covered by boxes with their gaps: of a full page, of one that can hold the whole graph, and of
// one that looks airy with few links or with many.
constexpr double kFullCover = 0.85;
constexpr double kWholeCover = 0.66;
constexpr double kAiryCover = 0.6;
constexpr double kAiryCoverIfBusy = 0.4;

// Per vertex shown.
constexpr float kAnnealedMembers = 3.2F;
constexpr float kAnnealedLinks = 12;
constexpr float kDrawableLinks = 2.2F;

constexpr size_t kLeastLinksPerMember = 3;
constexpr float kEdgeEmphasis = 0.95F;
/// Even what weighs nothing is shown if it costs nothing.
constexpr float kLeastValue = 0.02F;
/// In font sizes.
constexpr double kClearance = 0.14;
/// Arrowheads are wider than their edges, and two opposite edges need white between them.
constexpr float kArrowRadius = 0.4F;
constexpr float kPairRadius = 0.5F;

// Shares of the limit on crossings. Half of it reads far better, unless the graph is whole or most edges are lost
// anyway.
constexpr float kModestAim = 0.488F;
constexpr float kFullAim = 0.96F;
constexpr float kDenseExcess = 0.46F;

double padded_area(Size size, double gap) { return (size.width + gap) * (size.height + gap); }

double cover_of_all(const Problem& problem, double gap) {
  double covered = 0;
  for (const Candidate& vertex : problem.vertices) covered += padded_area(vertex.size, gap);
  return covered / padded_area(problem.area.size(), problem.settings.layout.least_other_gap());
}

}  // namespace

Pool::Pool(const Problem& problem) : area(rect_of(problem.area)), problem_(&problem) {
  choose_spacing();
  choose_members();
  choose_links();
  scale_values();
  list_neighbours();
  crossing_aim = static_cast<float>(problem.settings.layout.max_crossings) *
                 (fits_whole || excess > kDenseExcess ? kFullAim : kModestAim);
  charges_hidden_links = !problem.settings.layout.heaviest_first;
  share_out_room(*this);
  make_pins_homes(*this);
}

void Pool::choose_spacing() {
  const Settings& settings = problem_->settings;
  other_gap = static_cast<float>(settings.layout.least_other_gap());
  linked_gap = static_cast<float>(settings.layout.least_adjacent_gap());
  if (problem_->directed) linked_gap = std::max(linked_gap, other_gap);  // room for an arrowhead
  clearance = static_cast<float>(kClearance * settings.labels.font_size);
  aim_share = settings.labels.shape == Shape::kEllipse ? 0.6F : 1;

  fits_whole = cover_of_all(*problem_, other_gap) <= kWholeCover;
  const double airy = is_sparse() ? kAiryCover : kAiryCoverIfBusy;
  while (other_gap + extra_gap < settings.layout.edge_length / 2 &&
         cover_of_all(*problem_, other_gap + extra_gap + 0.5) < airy) {
    extra_gap += 0.5F;
  }
}

void Pool::choose_members() {
  const Problem& problem = *problem_;
  double room = kFullCover * padded_area(problem.area.size(), other_gap);
  double expected_area = 0;
  for (const Candidate& vertex : problem.vertices) {
    members.push_back({size(), spot_of({vertex.size.width / 2, vertex.size.height / 2}),
                       static_cast<float>(vertex.weight / problem.total_vertex_weight),
                       vertex.must_show ? Standing::kMustShow : Standing::kFree});
    if (room <= 0) continue;
    room -= padded_area(vertex.size, other_gap);
    expected_area += padded_area(vertex.size, other_gap + extra_gap);
    ++expected;
  }
  pitch = static_cast<float>(std::sqrt(expected_area / expected));

  std::vector<bool> shown_earlier(members.size());
  if (problem.earlier) {
    for (const PlacedVertex& placed : problem.earlier->vertices) shown_earlier[placed.vertex] = true;
  }
  const auto needed = [&](const Member& member) {
    return member.standing != Standing::kFree || shown_earlier[member.candidate];
  };
  const int heavy = std::min(size(), 20 + static_cast<int>(kAnnealedMembers * static_cast<float>(expected)));
  annealed = static_cast<int>(std::stable_partition(members.begin() + heavy, members.end(), needed) - members.begin());
  member_of.resize(members.size());
  for (int member = 0; member < size(); ++member) member_of[members[member].candidate] = member;
}

void Pool::choose_links() {
  const Problem& problem = *problem_;
  std::map<std::pair<int, int>, size_t> link_from_to;
  float radius = 0;
  for (int index = 0; index < std::ssize(problem.edges); ++index) {
    const Edge& edge = problem.edges[index];
    if (index == 0 || edge.weight != problem.edges[index - 1].weight) {
      radius = static_cast<float>(problem.width_of(edge.weight) / 2) + (problem.directed ? kArrowRadius : 0);
    }
    const Link link{member_of[edge.source], member_of[edge.target],
                    static_cast<float>(edge.weight / problem.total_edge_weight), radius, index};
    if (const auto opposite = link_from_to.find({link.b, link.a}); opposite != link_from_to.end()) {
      Link& pair = links[opposite->second];
      pair.value += link.value;
      pair.radius += link.radius + kPairRadius;
      pair.back_edge = index;
      continue;
    }
    if (problem.directed) link_from_to[{link.a, link.b}] = links.size();
    links.push_back(link);
  }
  if (problem.directed)
    std::stable_sort(links.begin(), links.end(), [](const Link& a, const Link& b) { return a.value > b.value; });
}

/// The score is the geometric mean of two shares, so each kind of weight counts relative to how much of it is shown.
void Pool::scale_values() {
  const auto worth = static_cast<float>(expected);
  float vertex_total = 0;
  for (int member = 0; member < expected; ++member) vertex_total += members[member].value;
  for (Member& member : members)
    member.value = std::max(kLeastValue, vertex_total > 0 ? member.value / vertex_total * worth : 1);

  float among_expected = 0;
  float drawable = 0;
  float drawable_count = 0;
  for (const Link& link : links) {
    if (std::max(link.a, link.b) >= expected + expected / 4) continue;
    among_expected += link.value;
    if (drawable_count + 1 > kDrawableLinks * worth) continue;
    drawable += link.value;
    ++drawable_count;
  }
  excess = among_expected > 0 ? 1 - drawable / among_expected : 0;
  if (!links.empty()) drawable = std::max(drawable, links[0].value);
  // A handful of edges must not outweigh all else.
  const float edge_worth = kEdgeEmphasis * std::min(worth, 4 * std::max(drawable_count, 1.0F));
  for (Link& link : links) link.value = std::max(kLeastValue, drawable > 0 ? link.value / drawable * edge_worth : 0.5F);
}

void Pool::list_neighbours() {
  std::vector<std::vector<int>> links_at(members.size());
  float links_left = kAnnealedLinks * static_cast<float>(expected);
  for (int index = 0; index < std::ssize(links); ++index) {
    const Link& link = links[index];
    if (std::max(link.a, link.b) >= annealed) continue;
    const bool ends_have_enough = std::min(links_at[link.a].size(), links_at[link.b].size()) >= kLeastLinksPerMember;
    if (--links_left < 0 && ends_have_enough) continue;
    links_at[link.a].push_back(index);
    links_at[link.b].push_back(index);
  }
  for (int member = 0; member < size(); ++member) {
    first_neighbour_.push_back(static_cast<int>(neighbour_links_.size()));
    degree_.push_back(static_cast<int>(links_at[member].size()));
    for (const int index : links_at[member]) {
      neighbour_members_.push_back(links[index].other(member));
      neighbour_links_.push_back(index);
      neighbour_values_.push_back(links[index].value);
    }
    const size_t padded = (neighbour_links_.size() + kLanes - 1) / kLanes * kLanes;
    neighbour_members_.resize(padded, size());
    neighbour_links_.resize(padded, -1);
    neighbour_values_.resize(padded, 0);
  }
}

}  // namespace graphfit::search
