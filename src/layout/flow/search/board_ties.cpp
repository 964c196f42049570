// How a board keeps track of the ties that it lacks.

#include "layout/flow/backbone.h"
#include "layout/flow/search/board.h"

namespace graphfit::flow {

int Board::missing_tie(int end) const {
  const int vertex = end / 2;
  int missing = kNoArc;
  if (!shows(vertex)) return missing;
  for (const int index : appraisal_->arcs_at_end[end]) {
    const Arc& arc = graph_->arcs[index];
    if (missing != kNoArc && arc.weight < graph_->arcs[missing].weight) break;
    if (draws(index)) return kNoArc;
    if (missing == kNoArc && shows(arc.other_end(vertex))) missing = index;
  }
  return missing;
}

double Board::value_as_tie(int arc) const {
  const Arc& own = graph_->arcs[arc];
  const auto is_needed_at = [&](int end) {
    for (const int index : appraisal_->arcs_at_end[end]) {
      const Arc& rival = graph_->arcs[index];
      if (rival.weight < own.weight) break;
      if (index != arc && (rival.weight > own.weight ? shows(rival.other_end(end / 2)) : draws(index))) return false;
    }
    return true;
  };
  if (own.is_bypass) return 0;
  const int ends = (is_needed_at(way_on_of(own.source)) ? 1 : 0) + (is_needed_at(way_in_of(own.target)) ? 1 : 0);
  return ends * appraisal_->prices.missing_way;
}

void Board::review_tie(int end) {
  const int lacks = missing_tie(end) != kNoArc ? 1 : 0;
  if (lacks == lacks_tie_[end]) return;
  contents_.missing_ties += lacks - lacks_tie_[end];
  set(lacks_tie_[end], lacks);
  if (lacks) untied_ends_.push_back(end);
}

void Board::review_ties_round(int vertex) {
  review_tie(way_in_of(vertex));
  review_tie(way_on_of(vertex));
  for (const int index : graph_->arcs_at[vertex]) {
    const Arc& arc = graph_->arcs[index];
    if (shows(arc.other_end(vertex))) review_tie(arc.source == vertex ? way_in_of(arc.target) : way_on_of(arc.source));
  }
  work += std::ssize(graph_->arcs_at[vertex]);
}

}  // namespace graphfit::flow
