// The changes that the annealing tries.

#include "layout/flow/search/refiner.h"

namespace graphfit::flow {
namespace {

// The share of the changes that are of this kind or of one before it. The rest remove a vertex.
constexpr double kInsert = 0.2;
constexpr double kRedraw = 0.5;
constexpr double kSwap = 0.6;
constexpr double kMove = 0.85;
constexpr double kMoveSubtree = 0.97;

/// A larger one is hardly ever put back as well as it was.
constexpr size_t kLargestSubtree = 8;
/// A vertex with more drawn arcs is moved less often, in proportion.
constexpr int kUsualDegree = 6;

}  // namespace

int Refiner::random_shown_vertex() {
  const std::vector<int>& order = board_.appraisal().order;

  while (true) {
    if (const int vertex = order[random_.below(board_.appraisal().pool_size())]; board_.shows(vertex)) return vertex;
  }
}

bool Refiner::change_at_random(double noise) {
  const double kind = random_.unit();
  if (kind < kInsert) return insert_at_random(noise);
  if (kind < kRedraw) return redraw_at_random();
  const int vertex = random_shown_vertex();
  const FlowGraph& graph = board_.graph();
  if (graph.vertices[vertex].pin) return false;
  if (kind < kSwap) {
    const int layer = board_.layer_of(vertex);
    const int upper = board_.index_of(vertex, layer) - random_.below(2);
    if (upper < 0 || upper + 1 >= std::ssize(board_.layer(layer))) return false;
    board_.swap_slots(layer, upper);
    return true;
  }
  if (vertex == graph.start) return false;
  // Moving a hub is much work and seldom pays.
  const std::vector<int>& arcs = graph.arcs_at[vertex];
  const auto degree = std::count_if(arcs.begin(), arcs.end(), [&](int arc) { return board_.draws(arc); });
  if (random_.below(std::max<size_t>(degree, 1)) >= kUsualDegree) return false;
  if (kind < kMove) return relocate(vertex, 1, noise);
  if (kind < kMoveSubtree) return relocate(vertex, kLargestSubtree, noise);
  if (degree > 2) return false;
  editor_.lift(vertex);
  return true;
}

bool Refiner::relocate(int vertex, size_t most, double noise) {
  const int layer = board_.layer_of(vertex);
  const std::vector<int> lifted = editor_.lift_subtree(vertex, most);
  const int reach = random_.chance(0.2) ? 4 : 1;
  const int forced = layer + random_.below(3) - 1;
  const LayerRange range = most > 1 ? LayerRange{forced, forced} : LayerRange{layer - reach, layer + reach};
  if (!editor_.insert(vertex, range, noise)) return false;
  for (size_t i = 1; i < lifted.size(); ++i) editor_.insert(lifted[i], {0, layer + 3 + static_cast<int>(i)}, noise / 2);
  return true;
}

bool Refiner::insert_with_ancestors(int vertex, double noise) {
  const FlowGraph& graph = board_.graph();
  const Appraisal& appraisal = board_.appraisal();
  std::vector<int> path;
  for (int next = vertex; !board_.shows(next); next = graph.arcs[appraisal.parent_arc[next]].source) {
    if (graph.vertices[next].pin) return false;
    path.push_back(next);
    if (graph.vertices[next].is_root) break;
    const std::vector<int>& arcs = graph.arcs_at[next];
    const auto leads_here = [&](int arc) { return board_.shows(graph.arcs[arc].source); };
    if (!appraisal.has_fixed_way[next] && std::any_of(arcs.begin(), arcs.end(), leads_here)) break;
  }
  return std::all_of(path.rbegin(), path.rend(), [&](int next) { return editor_.insert(next, all_layers(), noise); });
}

bool Refiner::insert_at_random(double noise) {
  const std::vector<int>& order = board_.appraisal().order;
  // The first hidden vertex from a random place on, mostly an early one.
  const int pool = board_.appraisal().pool_size();
  const auto hidden = std::find_if(order.begin() + random_.below(pool), order.begin() + pool,
                                   [&](int vertex) { return !board_.shows(vertex) && random_.chance(0.25); });
  return hidden != order.begin() + pool && insert_with_ancestors(*hidden, noise);
}

bool Refiner::redraw_at_random() {
  const FlowGraph& graph = board_.graph();
  const int vertex = random_shown_vertex();
  const std::vector<int>& arcs = graph.arcs_at[vertex];
  if (arcs.empty()) return false;
  const int arc = arcs[random_.below(arcs.size())];
  if (!board_.shows(graph.arcs[arc].other_end(vertex))) return false;
  if (!board_.draws(arc)) return editor_.draw(arc, 0.1);
  const auto [first, last] = span_of(graph.arcs[arc], board_.arrangement());
  if (last == first + 1 && board_.wiring(first).swaps.empty()) return false;
  editor_.undraw(arc);
  editor_.draw(arc);
  return true;
}

}  // namespace graphfit::flow
