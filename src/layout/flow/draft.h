#pragma once

#include "layout/flow/flow_graph.h"

/// The last changes to a finished layout. They hide edges and vertices and draw edges outside the layers, but move
/// nothing. The graph has one row, whatever the layout has. The results have their merit.
namespace graphfit::flow {

/// For each vertex, whether it is shown and drawn edges lead to it from a shown start.
std::vector<char> reached_in(const Problem& problem, const Layout& layout);

/// Hides what the starts do not reach, and what it takes to keep the crossing limit and `max_edges`: first the edges
/// outside the backbone, and then vertices.
Layout within_limits(const FlowGraph& graph, Layout layout);

/// Also keeps the search's promises.
/// - The backbone is drawn. Where a tie finds no way, one of its ends goes, unless the user's wishes forbid that.
/// - Of the n heaviest edges between n vertices, none is hidden if it would have a way without the lighter ones.
/// - A slight edge outside the backbone is short and crosses nothing, unless any number of crossings is allowed.
Layout with_promises_kept(const FlowGraph& graph, Layout layout);

}  // namespace graphfit::flow
