#include "app/ui/widgets.h"

#include "app/platform/browser.h"

namespace graphfit::ui {
namespace {

constexpr float kIconWidth = 16;
constexpr float kIconGap = 7;

Control tab_stop(std::string name, const ImRect& rect, std::string_view text, bool enabled = true) {
  return {.name = std::move(name), .rect = rect, .text = std::string(text), .enabled = enabled, .tab_stop = true};
}

float content_width(const Button& look) {
  if (look.label.empty()) return kIconWidth;
  return text_width(look.label, medium()) + (look.icon.empty() ? 0 : kIconWidth + kIconGap);
}

}  // namespace

float Button::width() const { return label.empty() ? control_height() : target_size(content_width(*this) + 24); }

bool button(const std::string& name, const ImRect& rect, const Button& look) {
  const std::string_view words = look.label.empty() ? look.tip : look.label;
  Press press;
  if (look.has_html_overlay) {
    record(name, rect, words, true);
    browser::place_html_overlay(name, box_of(rect));
  } else {
    press = pressable(tab_stop(name, rect, words, look.enabled));
    tooltip(rect, look.tip);
  }
  const bool primary = look.kind == Button::Kind::kPrimary && look.enabled;
  if (primary) fill(rect, theme().primary, kRounding);
  if (!primary && look.kind != Button::Kind::kQuiet) outline(rect, theme().border);
  if (press.hovered) fill(rect, primary ? IM_COL32(255, 255, 255, 28) : theme().hover, kRounding);
  if (press.held) fill(rect, theme().hover, kRounding);

  const ImU32 ink = primary ? IM_COL32_WHITE : look.enabled ? theme().text : theme().faint;
  ImRect content = centred(rect, std::min(content_width(look), rect.GetWidth() - 8), rect.GetHeight());
  if (!look.icon.empty()) draw_icon(cut_left(content, kIconWidth, kIconGap), look.icon, ink);
  text(content, look.label, medium(ink));
  return press.pressed;
}

std::optional<std::string> segmented(const std::string& name, const ImRect& rect, const std::vector<Option>& options,
                                     std::string_view current) {
  fill(rect, theme().well, kRounding);
  record(name, rect, current);
  ImRect rest = inset(rect, 2, 0);
  const auto least_width = [](const Option& option) { return target_size(text_width(option.label, small())); };
  float spare = rest.GetWidth();
  for (const Option& option : options) spare -= least_width(option);
  std::optional<std::string> chosen;
  for (const Option& option : options) {
    const ImRect target = cut_left(rest, least_width(option) + spare / static_cast<float>(options.size()));
    const ImRect part = inset(target, 0, 2);
    const Press press = pressable(tab_stop(name + "=" + option.value, target, option.label));
    const bool selected = option.value == current;
    if (selected) {
      fill(part, theme().raised, kRounding - 2);
      outline(part, theme().border, kRounding - 2);
    }
    const Font font = {selected || press.hovered ? theme().text : theme().muted, Face::kMedium, 12};
    text(part, option.label, font, Align::kCentre);
    if (press.pressed) chosen = option.value;
  }
  return chosen;
}

std::optional<std::string> dropdown(const std::string& name, const ImRect& rect, const std::vector<Option>& options,
                                    std::string_view current, bool enabled) {
  std::string_view label = current;
  for (const Option& option : options) label = option.value == current ? option.label : label;
  const Press press = pressable(tab_stop(name, rect, label, enabled));
  outline(rect, theme().border);
  if (press.hovered) fill(rect, theme().hover, kRounding);
  ImRect rest = inset(rect, 10, 0);
  draw_icon(cut_right(rest, 12, 4), icon::kDown, enabled ? theme().muted : theme().faint);
  text(rest, label, {enabled ? theme().text : theme().muted});

  const std::string menu = name + " menu";
  if (press.pressed) open_menu(menu);
  if (!ImGui::IsPopupOpen(menu.c_str())) return std::nullopt;
  float width = rect.GetWidth();
  for (const Option& option : options) width = std::max(width, text_width(option.label, {}) + 56);
  std::optional<std::string> chosen;
  if (!begin_menu(menu, rect, std::min(width, 360.0F), Align::kRight)) return chosen;
  for (const Option& option : options) {
    if (menu_item(name + "=" + option.value, {.label = option.label, .checked = option.value == current})) {
      chosen = option.value;
    }
  }
  end_menu();
  return chosen;
}

bool toggle(const std::string& name, const ImRect& rect, bool on, bool enabled) {
  const ImRect target = {rect.Max.x + 2 - target_size(40), rect.Min.y, rect.Max.x + 2, rect.Max.y};
  const Press press = pressable(tab_stop(name, target, on ? "on" : "off", enabled));
  const ImRect track = centred(target, 34, 20);
  fill(track, on ? theme().primary : faded(theme().faint, press.hovered ? 1 : enabled ? 0.75F : 0.3F), 10);
  const ImVec2 knob = {on ? track.Max.x - 10 : track.Min.x + 10, track.GetCenter().y};
  ImGui::GetWindowDrawList()->AddCircleFilled(knob, 8, IM_COL32_WHITE);
  return press.pressed;
}

bool tick_row(const std::string& name, const TickRow& row) {
  const ImRect rect = next_row(target_size(28), 0, kPadding - 6);
  const std::string words = std::string(row.label) + ", " + std::string(row.number) + (row.ticked ? ", ticked" : "");
  const Press press = pressable(tab_stop(name, rect, words));
  if (!ImGui::IsRectVisible(rect.Min, rect.Max)) return press.pressed;
  if (press.hovered) fill(rect, theme().hover, 6);
  ImRect rest = inset(rect, 6, 0);
  const ImRect box = middle(cut_left(rest, 16, 6), 16);
  if (row.ticked) {
    fill(box, theme().primary, 4);
    draw_icon(box, icon::kCheck, IM_COL32_WHITE, 13);
  } else {
    outline(box, theme().faint, 4);
  }
  ImRect bar = middle(rest, 22);
  if (row.share > 0) fill(cut_left(bar, bar.GetWidth() * static_cast<float>(row.share)), theme().accent_wash, 4);
  rest = inset(rest, 4, 0);
  text(cut_right(rest, text_width(row.number, small()), 8), row.number, small());
  text(rest, row.label);
  if (text_width(row.label, {}) > rest.GetWidth()) tooltip(rest, row.label);
  return press.pressed;
}

void disclosure(const std::string& name, std::string_view title, bool& open) {
  add_space(8);
  fill(next_row(1, 6, 0), theme().border);
  const ImRect row = next_row(control_height(), 6, kPadding - 6);
  const Press press = pressable(tab_stop(name, row, title));
  if (press.hovered) fill(row, theme().hover, kRounding);
  ImRect rest = inset(row, 6, 0);
  draw_icon(cut_right(rest, 16), open ? icon::kUp : icon::kDown, theme().muted);
  text(rest, title, strong());
  open ^= press.pressed;
}

}  // namespace graphfit::ui
