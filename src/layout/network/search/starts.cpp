#include "layout/network/search/starts.h"

#include <map>
#include <utility>

#include "layout/network/search/chance.h"

namespace graphfit::search {
namespace {

void show(Board& board, int member, Spot center) {
  board.force({member, pushed_into(board.pool().area, center, board.pool().members[member].half)});
}

Spot anywhere(const Pool& pool, Random& random) { return pool.area.center + within(random, pool.area.half); }

template <class Visit>
void for_each_shown_link(const Board& board, Visit visit) {
  for (const int member : board.boxes.shown()) {
    const Neighbours neighbours = board.pool().neighbours(member);
    for (int i = 0; i < neighbours.count; ++i) {
      if (neighbours.members[i] < member && board.boxes.is_shown(neighbours.members[i])) visit(neighbours.links[i]);
    }
  }
}

void restore_routes(Board& board) {
  const Pool& pool = board.pool();
  std::map<std::pair<int, int>, const Path*> paths;
  for (const RoutedEdge& edge : pool.problem().earlier->edges)
    paths[{pool.member_of[edge.source], pool.member_of[edge.target]}] = &edge.path;
  for_each_shown_link(board, [&](int link) {
    const Link& ends = pool.links[link];
    const auto found = paths.find({ends.a, ends.b});
    if (found == paths.end()) return;
    const Route route = route_along(*found->second, board.boxes.at(ends.a), board.boxes.at(ends.b), pool.aim_share);
    if (!board.try_route(link, route, -1)) board.try_route(link, {}, 0);
  });
}

}  // namespace

void scatter(Board& board, Random& random) {
  const Pool& pool = board.pool();
  for (int member = 0; member < pool.annealed; ++member) {
    if (member >= pool.expected && pool.members[member].standing == Standing::kFree) continue;
    show(board, member, pool.members[member].home.value_or(anywhere(pool, random)));
  }
}

void restore(Board& board, Random& random) {
  const Pool& pool = board.pool();
  const float drawn_price = std::exchange(board.prices.drawn, 0);
  for (const PlacedVertex& placed : pool.problem().earlier->vertices) {
    const int member = pool.member_of[placed.vertex];
    show(board, member, pool.members[member].home.value_or(spot_of(placed.center)));
  }
  for (int member = 0; member < pool.annealed; ++member) {
    if (board.boxes.is_shown(member) || pool.members[member].standing == Standing::kFree) continue;
    const Neighbours neighbours = pool.neighbours(member);
    const int* end = neighbours.members + neighbours.count;
    const int* shown = std::find_if(neighbours.members, end, [&](int other) { return board.boxes.is_shown(other); });
    const Spot near = shown == end ? anywhere(pool, random)
                                   : board.boxes.at(*shown).center + within(random, {pool.pitch, pool.pitch});
    show(board, member, pool.members[member].home.value_or(near));
  }
  board.prices.drawn = drawn_price;
  restore_routes(board);
}

void draw_natural_routes(Board& board) {
  for_each_shown_link(board, [&board](int link) {
    if (!board.wires.is_drawn(link)) board.try_route(link, {}, 0);
  });
}

}  // namespace graphfit::search
