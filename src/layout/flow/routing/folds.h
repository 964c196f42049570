#pragma once

#include "layout/flow/routing/bands.h"
#include "layout/flow/routing/ports.h"

/// A flow that is longer than the page continues on the next row, as text does. The edges of the channel at the end of
/// a row become connectors: out of the row, back along the gutter, and into the next row.
namespace graphfit::flow {

/// The share of a fold's room that these wires would take.
double fold_load(const FlowGraph& graph, const std::vector<Wire>& wires);

/// The row of each layer. Rows are evenly filled, end where few edges pass (`loads`, for each channel), and keep their
/// anchored layers. All layers are in row 0 if they do not fit with these `channels`.
std::vector<int> rows_of_layers(const FlowGraph& graph, std::span<const Layer> layers, std::span<const Band> bands,
                                std::span<const double> channels, std::span<const double> loads);

/// Makes the connectors of one fold. They nest, so two cross only if their wires would have.
class Fold {
 public:
  /// After `row`, whose boxes end at `row_end`; those of the next begin at `next_begin`. Keeps the reference.
  Fold(const FlowGraph& graph, int row, const std::vector<Wire>& wires, double row_end, double next_begin);

  /// For each wire in turn, from top to bottom. The ends are in the rows laid end to end, the path in the frame.
  Path next_connector(int arc, Point from, Point to);

 private:
  const FlowGraph& graph_;
  int row_;
  double row_end_;
  double next_begin_;
  /// Across all connectors, and across those that have been made.
  double room_;
  double used_ = 0;
};

/// How many rows a layout was made with, as its topmost connector tells.
int rows_of(const Problem& problem, const Layout& layout);

}  // namespace graphfit::flow
