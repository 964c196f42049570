#pragma once

#include <optional>
#include <span>
#include <vector>

#include "layout/network/search/ink.h"
#include "layout/problem.h"

namespace graphfit::search {

/// Earlier layouts come rounded, so a gap may fall short by this much.
inline constexpr float kGapTolerance = 0.015F;

/// How hard a vertex is to leave out; it gives way only to one that stands higher.
enum class Standing : char { kFree, kHeavy, kMustShow, kPinned };

struct Member {
  /// Index into Problem::vertices.
  int candidate = 0;
  Spot half;
  /// Values are scaled so that an average shown vertex is worth about 1, and so are the edges per shown vertex.
  float value = 0;
  Standing standing = Standing::kFree;
  /// Where it is pinned, or would like to stay.
  std::optional<Spot> home;
  /// How strongly, relative to others.
  float pull = 1;
};

/// The one or, in a directed graph, two edges between a pair of members.
struct Link {
  int a = 0;
  int b = 0;
  float value = 0;
  /// Half the width of its ink.
  float radius = 0;
  /// Indices into Problem::edges: the edge from a to b, and the one back or -1.
  int edge = 0;
  int back_edge = -1;
  /// At a and at b.
  Fans fans{};

  bool has_fan() const { return fans.from + fans.to > 0; }
  int other(int member) const { return a + b - member; }
};

/// A member's links, most valuable first, as flat arrays that are padded to a multiple of kLanes with worthless ones.
struct Neighbours {
  const int* members;
  const int* links;
  const float* values;
  int count;
};

/// What a search chooses from, and by which rules. It does not change during a run.
class Pool {
 public:
  explicit Pool(const Problem& problem);

  const Problem& problem() const { return *problem_; }
  int size() const { return static_cast<int>(members.size()); }

  float widest_gap() const { return std::max(linked_gap, other_gap); }
  /// Whether there are so few edges that probably all can be drawn.
  bool is_sparse() const { return problem_->edges.size() <= 2 * problem_->vertices.size() + 4; }

  Neighbours neighbours(int member) const {
    const int first = first_neighbour_[member];
    return {neighbour_members_.data() + first, neighbour_links_.data() + first, neighbour_values_.data() + first,
            degree_[member]};
  }

  /// Heaviest first. The annealer moves only the first `annealed`; the rest may fill holes.
  std::vector<Member> members;
  int annealed = 0;
  /// For each of the problem's vertices.
  std::vector<int> member_of;
  /// Most valuable first. neighbours() lists only those that the annealer has time for.
  std::vector<Link> links;
  /// How firmly each member must be held apart from others, with one more entry for the filler, size().
  std::vector<float> masses;

  /// More room round members with many links, so that the links can be told apart. Likewise with a filler.
  std::vector<float> halos;
  float widest_halo = 0;

  Rect area;
  /// Whether there is room to show every member.
  bool fits_whole = false;
  /// Of the edge weight among the members to be shown, the share on more links than a page can ever hold.
  float excess = 0;
  /// Past this excess, giving edges more room draws no more of them and only loses heavy vertices.
  static constexpr float kHopelessExcess = 0.5F;
  /// Whether a little score is given up so that fewer links between shown members are hidden.
  bool charges_hidden_links = true;
  /// Whether the members' homes are the earlier layout, whose paths should stay too.
  bool keeps_still = false;
  /// Crossings per drawn link. It lies under the limit, where pictures read better.
  float crossing_aim = 0;
  /// About how many will be shown, and the side of the square that each then has.
  int expected = 0;
  float pitch = 0;
  /// The least distance between boxes with a drawn link, and between others; and what the annealer aims at.
  float linked_gap = 0;
  float other_gap = 0;
  float extra_gap = 0;
  /// Between an edge's ink and a box that it passes.
  float clearance = 0;
  /// The share of a box, from its centre, that edges may aim at.
  float aim_share = 1;

 private:
  void choose_spacing();
  void choose_members();
  void choose_links();
  void scale_values();
  void list_neighbours();

  const Problem* problem_;
  std::vector<int> first_neighbour_;
  std::vector<int> degree_;
  std::vector<int> neighbour_members_;
  std::vector<int> neighbour_links_;
  std::vector<float> neighbour_values_;
};

}  // namespace graphfit::search
