#pragma once

#include <memory>
#include <optional>
#include <string>

#include "app/state/comparison.h"
#include "app/state/detail_range.h"
#include "app/state/session.h"
#include "app/state/vertex_list.h"
#include "app/ui/widgets.h"

namespace graphfit {

enum class Tab { kLayout, kStyle, kVertices, kData };

/// What the user is looking at. None of it is part of the work, so none of it is undone or saved.
struct View {
  Tab tab = Tab::kLayout;
  bool panel_folded = false;
  bool advanced_open = false;
  bool more_input_open = false;
  bool custom_page = false;
  int png_dpi = 300;
  std::string autosave_state;
  /// The drawing's notes, once the user has closed them.
  std::vector<std::string> read_notes;
  /// The warnings about the reading, likewise.
  std::vector<std::string> read_warnings;
  size_t preview_file = 0;
  size_t first_preview_column = 0;

  VertexQuery query;
  VertexList list;
  std::optional<Comparison> comparison;
  DetailRanges detail_ranges;

  /// The vertex whose menu is open or is about to be: its index in the graph, and where it was clicked.
  struct Selection {
    int vertex = 0;
    ImRect anchor;
    bool menu_opened = false;
  };
  std::optional<Selection> selection;
  /// Likewise for an edge, by its ends in the graph.
  struct EdgeSelection {
    int source = 0;
    int target = 0;
    ImRect anchor;
    bool menu_opened = false;
  };
  std::optional<EdgeSelection> edge_selection;
  /// The vertex under the pointer in the list, or -1.
  int pointed_in_list = -1;

  /// Built when it is first needed.
  const GraphIndex& index_of(const std::shared_ptr<const Graph>& graph) {
    if (!index_ || index_->graph != graph) index_.emplace(graph);
    return *index_;
  }

 private:
  std::optional<GraphIndex> index_;
};

/// What a panel is drawn from. The project and figure are copies, so an action cannot pull them from under a panel.
struct Frame {
  Session& session;
  View& view;
  Project project;
  std::shared_ptr<const Figure> figure;
  /// A phone's width.
  bool narrow = false;
};

}  // namespace graphfit
