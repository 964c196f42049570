#pragma once

#include <string>
#include <vector>

#include "model/drawing.h"
#include "model/graph.h"
#include "model/settings/settings.h"

namespace graphfit {

/// From top to bottom. A part that is switched off has no height. The room is fixed before there is a drawing, so it
/// is what the longest caption and legend for this graph would need.
struct PageAreas {
  Box title;
  Box drawing;
  Box legend;
  /// May reach into the bottom margin.
  Box caption;
  std::vector<std::string> title_lines;
  double title_size = 0;
  /// Of the caption and the legend.
  double small_size = 0;
  int legend_rows = 0;
  /// Where the whole caption would take too much of a small page.
  bool short_caption = false;
};

/// Takes constant time. What is left for the drawing may be less than nothing.
PageAreas page_areas(const Graph& graph, const Page& page, double font_size, const StyleSettings& style);

/// The caption's lines, as wrapped for these areas.
std::vector<std::string> caption_lines(const Summary& summary, const PageAreas& areas);

/// What the margins, title, legend and caption leave for the drawing. Throws UsageError if that is nothing.
Box drawing_area(const Graph& graph, const Settings& settings);

}  // namespace graphfit
