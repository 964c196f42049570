#pragma once

#include <span>
#include <string>
#include <vector>

#include "model/nouns.h"
#include "model/project.h"
#include "scene/scene.h"

/// Where the panels of compared groups stand on the page, and their frames and headings.
namespace graphfit {

/// An empty panel for each of the graph's groups, in reading order. All are of one size, in the rows and columns that
/// give them the most useful shape. On too small a page, their areas have a negative size.
std::vector<Panel> arrange_panels(const Graph& graph, const Settings& settings, const Box& area, bool is_flow);

/// From a place in the first of `panels` to the same place in `panel`.
inline Point offset_of(const Panel& panel, std::span<const Panel> panels) {
  return {panel.area.left - panels.front().area.left, panel.area.top - panels.front().area.top};
}

/// With spaces for its line breaks.
std::string title_of(const ComparedGroup& group);

/// Each frame, headed by the group's title, its size and, if there is room in all, how much of it is shown.
void add_panel_frames(Scene& scene, const Graph& graph, const Drawing& drawing, const NounsInForce& nouns);

}  // namespace graphfit
