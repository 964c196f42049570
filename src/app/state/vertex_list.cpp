#include "app/state/vertex_list.h"

#include <algorithm>

#include "app/platform/browser_text.h"

namespace graphfit {

const std::vector<int>& VertexList::rows(const std::shared_ptr<const Figure>& figure, const GraphIndex& index,
                                         const VertexQuery& query) {
  if (figure == figure_ && query == query_) return rows_;
  const Project& project = figure->project;
  if (!figure_ || figure_->project.graph != project.graph || figure_->project.edits.renamed != project.edits.renamed ||
      figure_->project.settings.labels.math != project.settings.labels.math) {
    folded_names_.clear();
    by_name_.clear();
  }
  figure_ = figure;
  query_ = query;

  const std::string wanted = browser::fold_text(query.search);
  if (!wanted.empty()) fold_names();
  rows_.clear();
  for (const int vertex : query.order == VertexQuery::Order::kName ? by_name(index) : index.by_rank) {
    const bool found = wanted.empty() || folded_names_[vertex].find(wanted) != std::string::npos ||
                       project.graph->vertices[vertex].id == query.search;
    if (found && passes_filter(vertex)) rows_.push_back(vertex);
  }
  if (query.reversed) std::reverse(rows_.begin(), rows_.end());
  return rows_;
}

void VertexList::fold_names() {
  if (!folded_names_.empty()) return;
  // Fold all names in one call, as calls into JavaScript are slow.
  std::string all;
  for (const Vertex& vertex : figure_->project.graph->vertices) {
    for (const char c : shown_name(vertex, figure_->project)) all += c == '\n' ? ' ' : c;
    all += '\n';
  }
  folded_names_.emplace_back();
  for (const char c : browser::fold_text(all)) {
    if (c == '\n') {
      folded_names_.emplace_back();
    } else {
      folded_names_.back() += c;
    }
  }
}

const std::vector<int>& VertexList::by_name(const GraphIndex& index) {
  if (by_name_.empty()) {
    fold_names();
    by_name_ = index.by_rank;
    std::stable_sort(by_name_.begin(), by_name_.end(),
                     [&](int a, int b) { return folded_names_[a] < folded_names_[b]; });
  }
  return by_name_;
}

bool VertexList::passes_filter(int vertex) const {
  const Edits& edits = figure_->project.edits;
  const std::string& id = figure_->project.graph->vertices[vertex].id;
  switch (query_.filter) {
    case VertexQuery::Filter::kShown:
      return figure_->drawn_index(vertex) >= 0;
    case VertexQuery::Filter::kLeftOut:
      return figure_->drawn_index(vertex) < 0;
    case VertexQuery::Filter::kEdited:
      return edits.must_show.contains(id) || edits.never_show.contains(id) || edits.pinned.contains(id) ||
             edits.renamed.contains(id) || is_highlighted(edits.highlights, id);
    case VertexQuery::Filter::kAll:
      break;
  }
  return true;
}

}  // namespace graphfit
