#include "layout/flow/phases/edge_removal.h"

namespace graphfit::flow {
namespace {

class EdgeRemover {
 public:
  EdgeRemover(const FlowGraph& graph, const std::vector<std::pair<int, int>>& crossing, Selection& selection)
      : graph_(graph), selection_(selection), arcs_(graph.arcs.size()), crossings_(crossing.size()) {
    for (const auto& [a, b] : crossing) {
      add_crossing(a, b);
      add_crossing(b, a);
    }
    for (int arc = 0; arc < graph.arc_count(); ++arc) {
      if (selection.drawn[arc]) drawn_.push_back(arc);
    }
  }

  void run() {
    while (!keeps_crossing_limit(graph_, crossings_, drawn_.size())) {
      const int arc = least_important();
      Crossed& crossed = arcs_[arc];
      if (crossed.cut_off == 0) {
        crossed.cut_off = worth_cut_off(graph_, selection_, arc);
        if (crossed.cut_off > 0) continue;
      }
      selection_.drawn[arc] = 0;
      if (crossed.cut_off > 0) hide_unreached(graph_, selection_);
      forget_hidden_arcs();
    }
  }

 private:
  struct Crossed {
    std::vector<int> by;
    int count = 0;
    double worth = 0;
    /// Zero until the arc is found to be the only way to a vertex.
    double cut_off = 0;
    bool is_forgotten = false;
  };

  void add_crossing(int arc, int other) {
    arcs_[arc].by.push_back(other);
    ++arcs_[arc].count;
    arcs_[arc].worth += graph_.arcs[other].worth;
  }

  int least_important() const {
    int least = -1;
    std::pair<bool, double> least_rank;
    for (const int arc : drawn_) {
      const Crossed& crossed = arcs_[arc];
      if (crossed.count == 0) continue;
      const std::pair rank{crossed.cut_off > 0, (graph_.arcs[arc].worth + crossed.cut_off) / crossed.worth};
      if (least >= 0 && rank > least_rank) continue;
      least = arc;
      least_rank = rank;
    }
    return least;
  }

  void forget_hidden_arcs() {
    std::erase_if(drawn_, [&](int arc) {
      if (selection_.drawn[arc]) return false;
      arcs_[arc].is_forgotten = true;
      for (const int other : arcs_[arc].by) {
        if (arcs_[other].is_forgotten) continue;
        --crossings_;
        --arcs_[other].count;
        arcs_[other].worth -= graph_.arcs[arc].worth;
      }
      return true;
    });
  }

  const FlowGraph& graph_;
  Selection& selection_;
  std::vector<Crossed> arcs_;
  std::vector<int> drawn_;
  size_t crossings_;
};

}  // namespace

bool keeps_crossing_limit(const FlowGraph& graph, size_t crossings, size_t edges) {
  return crossings == 0 ||
         static_cast<double>(crossings) <= graph.settings().layout.max_crossings * static_cast<double>(edges);
}

void remove_edges(const FlowGraph& graph, const std::vector<std::pair<int, int>>& crossing, Arrangement& arrangement) {
  EdgeRemover(graph, crossing, arrangement).run();
  tidy(graph, arrangement);
}

}  // namespace graphfit::flow
