#include "layout/flow/phases/weight_transfer.h"

namespace graphfit::flow {
namespace {

struct Transfer {
  int source;
  int target;
  double worth;
};

/// Heaviest first.
std::vector<Transfer> transfers_round(int vertex, const FlowGraph& graph, const Selection& selection) {
  std::vector<Transfer> transfers;
  for (const int in : graph.arcs_at[vertex]) {
    if (!selection.drawn[in] || graph.arcs[in].target != vertex) continue;
    for (const int out : graph.arcs_at[vertex]) {
      if (!selection.drawn[out] || graph.arcs[out].source != vertex) continue;
      const Transfer transfer{graph.arcs[in].source, graph.arcs[out].target,
                              std::min(graph.arcs[in].worth, graph.arcs[out].worth)};
      if (selection.layer_of[transfer.source] != selection.layer_of[transfer.target]) transfers.push_back(transfer);
    }
  }
  std::stable_sort(transfers.begin(), transfers.end(),
                   [](const Transfer& a, const Transfer& b) { return a.worth > b.worth; });
  return transfers;
}

}  // namespace

void transfer_weight_round(int vertex, FlowGraph& graph, Selection& selection) {
  for (const Transfer& transfer : transfers_round(vertex, graph, selection)) {
    std::optional<int> existing;
    double heaviest_left = 0;
    for (const int index : graph.arcs_at[transfer.target]) {
      const Arc& arc = graph.arcs[index];
      if (arc.target != transfer.target || arc.source == vertex) continue;
      if (arc.source == transfer.source) existing = index;
      if (selection.drawn[index]) heaviest_left = std::max(heaviest_left, arc.worth);
    }
    if (existing) {
      graph.arcs[*existing].worth += transfer.worth;
      selection.drawn[*existing] = 1;
    } else if (transfer.worth > heaviest_left) {
      graph.add_bypass(transfer.source, transfer.target, transfer.worth);
      selection.drawn.push_back(1);
    }
  }
}

}  // namespace graphfit::flow
