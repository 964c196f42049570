#include "layout/flow/search/resume.h"

#include "layout/flow/finish.h"
#include "layout/flow/routing/folds.h"
#include "layout/flow/search/free_pins.h"
#include "layout/flow/search/restorer.h"
#include "layout/flow/search/schedule.h"

namespace graphfit::flow {
namespace {

/// Empty layers for what a refill adds.
constexpr int kRefillLayers = 3;
/// What was shown gives way only to something that is clearly better.
constexpr double kEarlierFactor = 1.5;
constexpr double kEarlierBonus = 1;
/// Improving skips the hottest part of the schedule, which would undo the earlier layout.
constexpr double kResumedHeat = 0.1;
/// Rounds in which the pins that could not be honoured are let go.
constexpr int kMostRounds = 4;

/// A vertex that only a backward arc led to, or now does, keeps that arc.
void fix_backward_ways(const FlowGraph& graph, const Memory& memory, const Columns& columns, Appraisal& appraisal) {
  for (const int vertex : appraisal.order) {
    const int layer = columns.layer_of[vertex];
    if (graph.vertices[vertex].is_root || layer == kHidden || !memory.was_drawn[appraisal.parent_arc[vertex]]) continue;
    const auto comes_from = [&](bool earlier) {
      return std::any_of(graph.arcs_at[vertex].begin(), graph.arcs_at[vertex].end(), [&](int arc) {
        const int from = columns.layer_of[graph.arcs[arc].source];
        return memory.was_drawn[arc] && from != kHidden && (earlier ? from < layer : from > layer);
      });
    };
    if (!comes_from(true) && comes_from(false)) appraisal.fix_way_to(graph, vertex);
  }
}

void hold_still(const Memory& memory, FlowGraph& graph, Appraisal& appraisal) {
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (!memory.places[vertex]) continue;
    graph.vertices[vertex].anchor = memory.places[vertex];
    appraisal.vertex_value[vertex] = kEarlierFactor * appraisal.vertex_value[vertex] + kEarlierBonus;
  }
  for (int index = 0; index < graph.arc_count(); ++index) {
    Arc& arc = graph.arcs[index];
    arc.keeps_still =
        memory.was_drawn[index] && memory.is_unmoved(graph, arc.source) && memory.is_unmoved(graph, arc.target);
  }
}

/// The `loose` vertices start from their pins, but may leave them.
Layout resume_once(const Problem& problem, const Layout& earlier, const std::vector<int>& loose, Freedom freedom,
                   int run, Reporter& reporter) {
  FlowGraph graph = for_search(FlowGraph(problem, earlier.direction, rows_of(problem, earlier)));
  if (!has_room_for_start(graph)) graph = for_search(FlowGraph(problem, earlier.direction));
  Memory memory(graph, earlier);
  for (const int vertex : loose) {
    if (graph.rows == 1) memory.places[vertex] = std::exchange(graph.vertices[vertex].pin, std::nullopt);
  }
  const Columns columns = find_columns(graph, memory.places, memory.was_drawn);
  Appraisal appraisal(graph, memory.was_drawn);
  if (!appraisal.may_fit_whole || !graph.has_chosen_vertices)
    appraisal.expect(graph, static_cast<int>(earlier.vertices.size()));
  fix_backward_ways(graph, memory, columns, appraisal);
  if (freedom != Freedom::kImprove && freedom != Freedom::kSpread) hold_still(memory, graph, appraisal);
  for (const int vertex : loose) graph.vertices[vertex].anchor = memory.places[vertex];

  const int layers = static_cast<int>(columns.x.size()) + kRefillLayers;
  Refiner refiner(Board(graph, appraisal, fixed_boxes(graph, memory, columns), layers),
                  Random(problem.settings.layout.seed, run));
  restore(memory, columns, refiner);
  refiner.insert_wishes();
  if (freedom == Freedom::kOnlyFreeRoom) refiner.add_remaining_vertices();
  if (freedom == Freedom::kOnlyPins || freedom == Freedom::kOnlyFreeRoom) return finish_board(refiner.board());
  refiner.insert_vertices();
  refiner.draw_arcs();
  const int64_t work = freedom == Freedom::kImprove ? 2 * schedule_for(graph, appraisal).final_work : 0;
  return refine_to_the_end(refiner, work, kResumedHeat, reporter);
}

}  // namespace

Layout resume(const Problem& problem, const Layout& earlier, Freedom freedom, int run, Reporter& reporter) {
  std::optional<Layout> best;
  std::vector<int> loose;
  for (int round = 0; round < kMostRounds; ++round) {
    Layout layout = resume_once(problem, earlier, loose, freedom, run, reporter);
    std::vector<char> is_settled(problem.vertices.size(), 0);
    for (const PlacedVertex& placed : layout.vertices) is_settled[placed.vertex] = 1;
    keep_better(best, std::move(layout));
    for (const int vertex : loose) is_settled[vertex] = 1;
    const size_t loose_before = loose.size();
    for (int vertex = 0; vertex < std::ssize(problem.vertices); ++vertex) {
      if (problem.vertices[vertex].pin && !is_settled[vertex]) loose.push_back(vertex);
    }
    if (loose.size() == loose_before) break;
  }
  return with_pins_freed_from_layers(problem, best.value_or(Layout{}));
}

}  // namespace graphfit::flow
