#include "model/settings/rows.h"

namespace graphfit {

void add_flow_settings(std::vector<Setting>& table) {
  using S = FlowSettings;
  constexpr double kHighestThreshold = 1e15;
  SettingRows rows(table, &Settings::flow, "Flows", Stage::kLayout);
  rows.choice(&S::edges, {"edges", "Edge style", "Curves, or right angles with a port for each edge or one for all."},
              {"curved", "orthogonal", "orthogonal-shared"});
  rows.number(&S::vertex_threshold,
              {"vertex-threshold", "Vertex threshold",
               "Paper method: lighter vertices are dropped first. auto keeps enough to cover the page."},
              {0, kHighestThreshold, "auto", S::kAutoThreshold});
  rows.number(&S::edge_threshold,
              {"edge-threshold", "Edge threshold", "Paper method: lighter edges are dropped first."},
              {0, kHighestThreshold});
  rows.choice(&S::cycle_breaking,
              {"cycle-breaking", "Cycle breaking",
               "Paper method: how edges are chosen to run backwards. exact solves tangles of up to 14 vertices."},
              {"exact", "heuristic"});
  rows.choice(&S::layering, {"layering", "Layering", "Paper method: how vertices are assigned to layers."},
              {"coffman-graham", "list-scheduling", "fewest-layers"});
  rows.toggle(&S::weight_transfer, {"weight-transfer", "Weight transfer",
                                    "Paper method: lead dotted edges round vertices that are left out."});
  rows.choice(&S::crossing_heuristic,
              {"crossing-heuristic", "Crossing heuristic", "Paper method: how each layer is ordered."},
              {"weighted-exchange", "adjacent-exchange", "median"});
  rows.toggle(&S::reinsertion,
              {"reinsertion", "Reinsertion", "Paper method: put removed vertices back where there is room."});
}

}  // namespace graphfit
