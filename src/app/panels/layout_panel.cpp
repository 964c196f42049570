#include <algorithm>

#include "app/panels/panels.h"
#include "app/panels/setting_rows.h"
#include "app/panels/words.h"
#include "app/ui/field.h"
#include "base/numbers.h"

namespace graphfit {
namespace {

using namespace ui;

constexpr std::string_view kPlainSettings[] = {"page",   "portrait", "margin",         "font-size",    "edge-length",
                                               "mode",   "start",    "direction",      "edges",        "max-crossings",
                                               "effort", "method",   "heaviest-first", "max-vertices", "max-edges"};

void add_import_summary(Frame& frame) {
  const ImportReport& report = frame.project.report;
  const std::string title = "Read as " + report.format;
  const std::string counts = describe_graph(*frame.project.graph);
  add_space(6);
  const ImRect card = next_row(56, 6);
  const Press press =
      pressable({.name = "import-summary", .rect = card, .text = title + ": " + counts, .tab_stop = true});
  fill(card, theme().accent_wash, 9);
  if (press.hovered) fill(card, theme().hover, 9);
  tooltip(card, "See what was understood, and read the file another way.");
  ImRect rest = inset(card, 12, 9);
  ImRect first = cut_top(rest, 20);
  const std::string link = report.notes.empty() ? "Check" : counted(report.notes.size(), "note", "notes");
  const Font link_font = {theme().accent, Face::kMedium, 12};
  draw_icon(cut_right(first, 8, 3), icon::kRight, theme().accent);
  text(cut_right(first, text_width(link, link_font), 8), link, link_font);
  text(first, title, medium());
  text(rest, counts, small());
  if (press.pressed) frame.view.tab = Tab::kData;
}

std::string in_millimetres(double width, double height) {
  return format_number(width / kMillimetre, 1) + "x" + format_number(height / kMillimetre, 1) + "mm";
}

/// People write "180 × 120" too.
std::string as_page_size(std::string text) {
  for (const std::string_view times : {"×", "*"}) {
    if (const size_t at = text.find(times); at != std::string::npos) text.replace(at, times.size(), "x");
  }
  return !parse_page_size(text) && parse_page_size(text + "mm") ? text + "mm" : text;
}

void add_page_size(Frame& frame) {
  const Setting& setting = *find_setting("page");
  const std::string& size = frame.project.settings.page.size;
  std::vector<Option> options;
  for (const PagePreset& preset : page_presets())
    options.push_back({std::string(preset.name), std::string(preset.title)});
  const bool is_preset = std::any_of(options.begin(), options.end(), [&](const Option& o) { return o.value == size; });
  const bool custom = frame.view.custom_page || !is_preset;
  options.push_back({"custom", "Another size…"});
  if (const auto chosen = dropdown("page", add_titled_row("Size", ""), options, custom ? "custom" : size)) {
    frame.view.custom_page = chosen == "custom";
    if (chosen != "custom") frame.session.set(setting, *chosen);
  }
  if (!custom) return;
  const Size points = parse_page_size(size).value_or(Size{});
  field("page-size", add_titled_row("Width × height", "Such as 180x120mm or 7x5in; also cm and pt."),
        {is_preset ? in_millimetres(points.width, points.height) : size, "Width and height of the page",
         [&session = frame.session, &setting](const std::string& text) { session.set(setting, as_page_size(text)); }});
}

void add_orientation(Frame& frame) {
  const Setting& portrait = *find_setting("portrait");
  const Size size = parse_page_size(frame.project.settings.page.size).value_or(Size{});
  if (size.width <= size.height) return;
  const auto chosen = segmented("portrait", add_titled_row("Orientation", ""),
                                {{"off", "Landscape"}, {"on", "Portrait"}}, portrait.get(frame.project.settings));
  if (chosen) frame.session.set(portrait, *chosen);
}

void add_flow_start(Frame& frame) {
  const Setting& setting = *find_setting("start");
  std::string in_use = "Auto";
  if (frame.figure && frame.figure->drawing().start) {
    const Drawing& drawing = frame.figure->drawing();
    const Project& shown = frame.figure->project;
    in_use = shown_name(shown.graph->vertices[drawing.vertices[*drawing.start].vertex], shown);
  }
  const std::string& start = frame.project.settings.layout.start;
  const std::optional<int> by_id = start.empty() ? std::nullopt : find_vertex(*frame.project.graph, start);
  field("start",
        add_titled_row(setting.title, "Type a label or an id, or click a vertex and choose Start the flow here."),
        {.text = by_id ? frame.project.graph->vertices[*by_id].label : start,
         .title = setting.title,
         .on_change = [&session = frame.session, &setting](const std::string& text) { session.set(setting, text); },
         .placeholder = in_use});
}

void add_advanced(Frame& frame) {
  std::string_view group;
  for (const Setting& setting : settings_table()) {
    const bool plain =
        std::find(std::begin(kPlainSettings), std::end(kPlainSettings), setting.name) != std::end(kPlainSettings);
    if (plain || setting.name == "edge-weight-labels" || setting.stage == Stage::kImport || is_in_style_panel(setting))
      continue;
    if (setting.group != group) {
      if (!group.empty()) add_section(setting.group);
      group = setting.group;
    }
    add_setting(frame, setting.name);
  }
}

}  // namespace

void add_layout_panel(Frame& frame) {
  add_detail_sliders(frame);
  add_import_summary(frame);
  text(next_row(28, 2), "Page", strong());
  add_page_size(frame);
  add_orientation(frame);
  add_setting(frame, "margin");

  add_section("Drawing");
  for (const char* name : {"font-size", "edge-length", "max-crossings", "mode"}) add_setting(frame, name);
  if (frame.figure && frame.figure->drawing().mode == Mode::kFlow) {
    add_flow_start(frame);
    add_setting(frame, "direction");
    add_setting(frame, "edges");
  }

  add_section("Search");
  add_setting(frame, "effort");
  add_setting(frame, "method");
  add_comparison(frame);
  const bool is_network = frame.figure && frame.figure->drawing().mode == Mode::kNetwork;
  if (is_network && frame.project.settings.layout.method == Method::kSearch) add_setting(frame, "heaviest-first");

  if (frame.figure && !frame.figure->drawing().notes.empty()) {
    add_section("Notes on this drawing");
    for (const std::string& note : frame.figure->drawing().notes) add_paragraph(note, small());
  }
  disclosure("advanced", "Advanced", frame.view.advanced_open);
  if (frame.view.advanced_open) add_advanced(frame);
}

}  // namespace graphfit
