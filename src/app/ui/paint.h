#pragma once

#include <string_view>

#include "app/canvas/text_atlas.h"
#include "app/ui/icons.h"
#include "app/ui/rects.h"

/// Shapes and text for the current ImGui window, snapped to device pixels. ImGui's own font has no shaping and few
/// scripts, so all text comes from the browser.
namespace graphfit::ui {

struct Font {
  ImU32 colour = theme().text;
  Face face = Face::kRegular;
  float size = 13;

  float line_height() const { return ImFloor(size * 1.45F); }
};

inline Font strong(ImU32 colour = theme().text) { return {colour, Face::kSemibold}; }
inline Font medium(ImU32 colour = theme().text) { return {colour, Face::kMedium}; }
inline Font small(ImU32 colour = theme().muted) { return {colour, Face::kRegular, 12}; }

enum class Align { kLeft, kCentre, kRight };

/// Also ImGui's texture, so that shapes and text share draw calls.
TextAtlas& interface_atlas();

/// Call in each window: ImGui would otherwise blur the rim of its shapes by a whole CSS pixel.
void use_sharp_edges(ImDrawList& list);

void fill(const ImRect& rect, ImU32 colour, float rounding = 0);
/// Inside the rectangle.
void outline(const ImRect& rect, ImU32 colour, float rounding = kRounding, float width = 1);
/// The body of something that floats, with its shadow.
void floating_card(const ImRect& rect, float rounding = 10);
void progress_bar(const ImRect& rect, double share, ImU32 colour);

float text_width(std::string_view text, const Font& font);
/// One line in the middle of the rectangle's height, ending in an ellipsis if it is too long.
void text(const ImRect& rect, std::string_view text, const Font& font = {}, Align align = Align::kLeft);
float paragraph_height(std::string_view text, float width, const Font& font, int most_lines = 40);
/// As many lines as the rectangle holds.
void paragraph(const ImRect& rect, std::string_view text, const Font& font, Align align = Align::kLeft);
/// In the middle of the rectangle.
void draw_icon(const ImRect& rect, icon::Path path, ImU32 colour, float size = 16);

}  // namespace graphfit::ui
