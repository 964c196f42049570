#include "layout/flow/search/resume.h"

#include "layout/flow/finish.h"
#include "layout/flow/search/restorer.h"
#include "layout/flow/search/schedule.h"
#include "layout/flow/search/stray_pins.h"

namespace graphfit::flow {
namespace {

constexpr int kSpareLayers = 3;
/// What was shown gives way only to something that is clearly better.
constexpr double kLoyalty = 1.5;
constexpr double kValueOfFamiliarity = 1;
constexpr double kResumedHeat = 0.1;
/// Rounds in which the pins that could not be honoured are let go.
constexpr int kMostRounds = 4;

/// A vertex that only a backward arc led to, or now does, keeps that arc.
void escort_those_behind(const FlowGraph& graph, const Memory& memory, const Columns& columns, Appraisal& appraisal) {
  for (const int vertex : appraisal.order) {
    const int layer = columns.layer_of[vertex];
    if (vertex == graph.start || layer == kHidden || !memory.familiar[appraisal.parent_arc[vertex]]) continue;
    const auto comes_from = [&](bool earlier) {
      return std::any_of(graph.arcs_at[vertex].begin(), graph.arcs_at[vertex].end(), [&](int arc) {
        const int from = columns.layer_of[graph.arcs[arc].source];
        return memory.familiar[arc] && from != kHidden && (earlier ? from < layer : from > layer);
      });
    };
    if (!comes_from(true) && comes_from(false)) appraisal.escort(graph, vertex);
  }
}

void hold_still(const Memory& memory, FlowGraph& graph, Appraisal& appraisal) {
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (!memory.places[vertex]) continue;
    graph.vertices[vertex].anchor = memory.places[vertex];
    appraisal.vertex_value[vertex] = kLoyalty * appraisal.vertex_value[vertex] + kValueOfFamiliarity;
  }
  for (int index = 0; index < graph.arc_count(); ++index) {
    Arc& arc = graph.arcs[index];
    arc.keeps_still =
        memory.familiar[index] && memory.is_unmoved(graph, arc.source) && memory.is_unmoved(graph, arc.target);
  }
}

/// The `loose` vertices start from their pins, but may leave them.
Layout resume_once(const Problem& problem, const Layout& earlier, const std::vector<int>& loose, Ambition ambition,
                   int run, Reporter& reporter) {
  FlowGraph graph = for_search(FlowGraph(problem, earlier.direction));
  Memory memory(graph, earlier);
  for (const int vertex : loose) memory.places[vertex] = std::exchange(graph.vertices[vertex].pin, std::nullopt);
  const Columns columns = find_columns(graph, memory.places, memory.familiar);
  Appraisal appraisal(graph, memory.familiar);
  escort_those_behind(graph, memory, columns, appraisal);
  if (ambition != Ambition::kImprove) hold_still(memory, graph, appraisal);
  for (const int vertex : loose) graph.vertices[vertex].anchor = memory.places[vertex];

  const int layers = static_cast<int>(columns.x.size()) + kSpareLayers;
  Refiner refiner(Board(graph, appraisal, fixed_boxes(graph, memory, columns), layers),
                  Random(problem.settings.layout.seed, run));
  restore(memory, columns, refiner);
  refiner.insert_wishes();
  if (ambition == Ambition::kOnlyFreeRoom) refiner.add_stragglers();
  if (ambition == Ambition::kOnlyPins || ambition == Ambition::kOnlyFreeRoom)
    return finish(graph, refiner.board().arrangement());
  refiner.insert_vertices();
  refiner.draw_arcs();
  const int64_t work = ambition == Ambition::kImprove ? 2 * schedule_for(graph, appraisal).final_work : 0;
  return refine_to_the_end(refiner, work, kResumedHeat, reporter, 0);
}

}  // namespace

Layout resume(const Problem& problem, const Layout& earlier, Ambition ambition, int run, Reporter& reporter) {
  std::optional<Layout> best;
  std::vector<int> loose;
  for (int round = 0; round < kMostRounds; ++round) {
    Layout layout = resume_once(problem, earlier, loose, ambition, run, reporter);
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
  return with_stray_pins_held(problem, best.value_or(Layout{}));
}

}  // namespace graphfit::flow
