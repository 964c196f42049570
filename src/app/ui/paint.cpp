#include "app/ui/paint.h"

#include <cmath>

namespace graphfit::ui {
namespace {

float ratio() { return ImGui::GetIO().DisplayFramebufferScale.x; }

ImVec2 snapped(ImVec2 p) { return ImVec2(std::round(p.x * ratio()), std::round(p.y * ratio())) / ratio(); }

void draw_run(TextRun run, ImVec2 origin, float width, ImU32 colour) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (origin.y + run.size < list.GetClipRectMin().y || origin.y - run.size > list.GetClipRectMax().y) return;
  run.size *= ratio();
  origin = snapped(origin);
  for (const TextAtlas::Tile& tile : interface_atlas().tiles(run, colour_of(colour), width * ratio(), 0, INFINITY)) {
    const ImRect place = rect_of(tile.place);
    const ImRect source = rect_of(tile.texture_coordinates);
    list.PrimReserve(6, 4);
    list.PrimRectUV(origin + place.Min / ratio(), origin + place.Max / ratio(), source.Min, source.Max,
                    colour | ~IM_COL32_A_MASK);
  }
}

void draw_line(const ImRect& rect, std::string_view line, const Font& font, Align align) {
  constexpr float kHalfCapitalHeight = 0.364F;
  const float width = browser::text_width({line, font.face, font.size});
  const float indent = (rect.GetWidth() - width) * static_cast<float>(align) / 2;
  draw_run({line, font.face, font.size}, {rect.Min.x + indent, rect.GetCenter().y + font.size * kHalfCapitalHeight},
           width, font.colour);
}

const std::vector<std::string>& lines_of(std::string_view text, float width, const Font& font, int most_lines) {
  return browser::wrap_text({text, font.face, font.size}, static_cast<int>(std::ceil(width)), most_lines);
}

}  // namespace

TextAtlas& interface_atlas() {
  static TextAtlas atlas(false);
  return atlas;
}

void use_sharp_edges(ImDrawList& list) { list._FringeScale = 1 / ratio(); }

void fill(const ImRect& rect, ImU32 colour, float rounding) {
  ImGui::GetWindowDrawList()->AddRectFilled(snapped(rect.Min), snapped(rect.Max), colour, rounding);
}

void outline(const ImRect& rect, ImU32 colour, float rounding, float width) {
  const float whole = std::max(1.0F, std::floor(width * ratio())) / ratio();
  const ImVec2 half = {whole / 2, whole / 2};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PathRect(snapped(rect.Min) + half, snapped(rect.Max) - half, rounding - half.x);
  list.PathStroke(colour, ImDrawFlags_Closed, whole);
}

void floating_card(const ImRect& rect, float rounding) {
  constexpr int kReach = 12;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRectFullScreen();
  // Rings rather than stacked cards, which would fill the same pixels many times.
  for (int ring = -2; ring < kReach; ring += 2) {
    const auto spread = static_cast<float>(ring);
    const float rest = 1 - (spread + 2) / (kReach + 2);
    list.AddRect(rect.Min + ImVec2(-spread, 4 - spread), rect.Max + ImVec2(spread, 4 + spread),
                 faded(IM_COL32(10, 15, 30, 26), rest * rest), rounding + spread, 0, 2);
  }
  fill(rect, theme().raised, rounding);
  outline(rect, theme().border, rounding);
  list.PopClipRect();
}

void progress_bar(const ImRect& rect, double share, ImU32 colour) {
  const float height = rect.GetHeight();
  fill(rect, faded(theme().faint, 0.35F), height / 2);
  const float width = rect.GetWidth() * ImSaturate(static_cast<float>(share));
  if (width > 0) fill({rect.Min, rect.Min + ImVec2(std::max(width, height), height)}, colour, height / 2);
}

float text_width(std::string_view text, const Font& font) {
  return std::ceil(browser::text_width({text, font.face, font.size}));
}

void text(const ImRect& rect, std::string_view text, const Font& font, Align align) {
  for (const std::string& line : lines_of(text, rect.GetWidth(), font, 1)) draw_line(rect, line, font, align);
}

float paragraph_height(std::string_view text, float width, const Font& font, int most_lines) {
  return static_cast<float>(lines_of(text, width, font, most_lines).size()) * font.line_height();
}

void paragraph(const ImRect& rect, std::string_view text, const Font& font, Align align) {
  ImRect rest = rect;
  const int most_lines = std::max(1, static_cast<int>((rect.GetHeight() + 0.5F) / font.line_height()));
  for (const std::string& line : lines_of(text, rect.GetWidth(), font, most_lines)) {
    draw_line(cut_top(rest, font.line_height()), line, font, align);
  }
}

void draw_icon(const ImRect& rect, icon::Path path, ImU32 colour, float size) {
  draw_run({path, Face::kIcon, size}, rect.GetCenter() - ImVec2(size, size) / 2, size, colour);
}

}  // namespace graphfit::ui
