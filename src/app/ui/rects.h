#pragma once

#include "app/ui/theme.h"

/// Layout by cutting strips off a rectangle. Each cut returns the strip and shrinks `rect` by it and by `gap`.
namespace graphfit::ui {

inline ImRect cut_left(ImRect& rect, float width, float gap = 0) {
  const ImRect strip(rect.Min.x, rect.Min.y, rect.Min.x + width, rect.Max.y);
  rect.Min.x += width + gap;
  return strip;
}

inline ImRect cut_right(ImRect& rect, float width, float gap = 0) {
  const ImRect strip(rect.Max.x - width, rect.Min.y, rect.Max.x, rect.Max.y);
  rect.Max.x -= width + gap;
  return strip;
}

inline ImRect cut_top(ImRect& rect, float height, float gap = 0) {
  const ImRect strip(rect.Min.x, rect.Min.y, rect.Max.x, rect.Min.y + height);
  rect.Min.y += height + gap;
  return strip;
}

inline ImRect cut_bottom(ImRect& rect, float height, float gap = 0) {
  const ImRect strip(rect.Min.x, rect.Max.y - height, rect.Max.x, rect.Max.y);
  rect.Max.y -= height + gap;
  return strip;
}

inline ImRect inset(const ImRect& rect, float x, float y) { return {rect.Min + ImVec2(x, y), rect.Max - ImVec2(x, y)}; }

inline ImRect centred(const ImRect& rect, float width, float height) {
  const ImVec2 corner = ImFloor(rect.GetCenter() - ImVec2(width, height) / 2);
  return {corner, corner + ImVec2(width, height)};
}

/// The full width, and `height` in the middle.
inline ImRect middle(const ImRect& rect, float height) {
  const float top = ImFloor(rect.GetCenter().y - height / 2);
  return {rect.Min.x, top, rect.Max.x, top + height};
}

inline ImRect screen() { return {{0, 0}, ImGui::GetIO().DisplaySize}; }

inline Point point_of(ImVec2 p) { return {p.x, p.y}; }
inline ImVec2 vector_of(Point p) { return {static_cast<float>(p.x), static_cast<float>(p.y)}; }
inline Box box_of(const ImRect& rect) { return {rect.Min.x, rect.Min.y, rect.Max.x, rect.Max.y}; }
inline ImRect rect_of(const Box& box) { return {vector_of({box.left, box.top}), vector_of({box.right, box.bottom})}; }

inline Box whole_pixels(const Box& box, double pixel_ratio) {
  return {std::round(box.left * pixel_ratio), std::round(box.top * pixel_ratio), std::round(box.right * pixel_ratio),
          std::round(box.bottom * pixel_ratio)};
}

}  // namespace graphfit::ui
