#pragma once

#include <memory>
#include <string>
#include <vector>

#include "app/state/figure.h"
#include "app/state/graph_index.h"

namespace graphfit {

struct VertexQuery {
  enum class Filter { kAll, kShown, kLeftOut, kEdited };
  enum class Order { kRank, kName };

  /// Part of a name or a whole id, in any case and with or without accents.
  std::string search;
  Filter filter = Filter::kAll;
  Order order = Order::kRank;
  bool reversed = false;
  bool operator==(const VertexQuery&) const = default;
};

/// The rows of the list of vertices, computed again only when something that they depend on changes.
class VertexList {
 public:
  /// Indices into the graph's vertices.
  const std::vector<int>& rows(const std::shared_ptr<const Figure>& figure, const GraphIndex& index,
                               const VertexQuery& query);

 private:
  void fold_names();
  const std::vector<int>& by_name(const GraphIndex& index);
  bool passes_filter(int vertex) const;

  std::shared_ptr<const Figure> figure_;
  VertexQuery query_;
  /// These two are empty until they are needed.
  std::vector<std::string> folded_names_;
  std::vector<int> by_name_;
  std::vector<int> rows_;
};

}  // namespace graphfit
