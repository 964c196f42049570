#pragma once

#include "app/panels/frame.h"

/// The parts of the screen, one a file.
namespace graphfit {

void draw_top_bar(Frame& frame, const ImRect& rect);
void draw_export_menu(Frame& frame, const std::string& name, const ImRect& anchor);
/// The empty state.
void draw_welcome(Frame& frame, const ImRect& rect);
/// Errors, warnings about the reading, the drawing's notes and the focus, which float at the top of `rect`.
void draw_notices(Frame& frame, const ImRect& rect);
void draw_status_strip(Frame& frame, const ImRect& rect);
void draw_vertex_menu(Frame& frame);
void draw_edge_menu(Frame& frame);

inline constexpr float kTabBarHeight = 44;
void draw_sidebar(Frame& frame, const ImRect& rect);

/// These add rows to the current column.
void add_detail_sliders(Frame& frame);
void add_layout_panel(Frame& frame);
void add_style_panel(Frame& frame);
void add_data_panel(Frame& frame);
void add_comparison(Frame& frame);

/// 0 if no table was read; it must not be drawn then.
float table_preview_height(const Frame& frame);
void draw_table_preview(Frame& frame, ImRect rect);
/// Whether it has the width of the desk, below the figure, and not that of the Data tab.
bool has_wide_table_preview(const Frame& frame);

void draw_vertex_panel(Frame& frame, const ImRect& rect);
void draw_weight_plot(const Figure& figure, const GraphIndex& index, const ImRect& rect);

/// Whether the Style panel has a row for it.
bool is_in_style_panel(const Setting& setting);

}  // namespace graphfit
