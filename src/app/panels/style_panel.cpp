#include <algorithm>

#include "app/panels/highlight_rows.h"
#include "app/panels/panels.h"
#include "app/panels/setting_rows.h"

namespace graphfit {
namespace {

using namespace ui;

struct Section {
  std::string_view title;
  std::vector<std::string_view> settings;
};

const std::vector<Section>& sections() {
  static const std::vector<Section> all = {
      {"Colour", {"colour", "palette"}},
      {"Numbers", {"edge-labels", "vertex-weight-labels", "loop-marks", "end-marks", "edge-widths"}},
      {"What is left out", {"hidden-edges", "continues-marks", "neighbour-marks"}},
      {"Labels", {"shape", "wrap", "shorten", "max-label-length", "math"}},
      {"Title, caption and legend", {"title", "caption", "legend"}}};
  return all;
}

void add_colour(Frame& frame) {
  std::vector<Option> options = {{"weight", "Weight"}, {"community", "Community"}, {"none", "Nothing"}};
  for (const Attribute& attribute : frame.project.graph->attributes) {
    const auto same = [&](const Option& option) { return option.value == attribute.name; };
    if (std::none_of(options.begin(), options.end(), same)) options.push_back({attribute.name, attribute.name});
  }
  add_options(frame, *find_setting("colour"), options, frame.project.settings.style.colour);
}

/// A mark that this figure cannot have needs no switch.
bool applies(const Frame& frame, std::string_view name) {
  if (name == "loop-marks") return !frame.project.graph->loops.empty();
  if (name == "end-marks") return !frame.project.graph->ends.empty();
  return name != "continues-marks" || (frame.figure && frame.figure->drawing().mode == Mode::kFlow);
}

}  // namespace

bool is_in_style_panel(const Setting& setting) {
  return std::any_of(sections().begin(), sections().end(), [&](const Section& section) {
    return std::find(section.settings.begin(), section.settings.end(), setting.name) != section.settings.end();
  });
}

void add_style_panel(Frame& frame) {
  for (const Section& section : sections()) {
    add_section(section.title);
    for (const std::string_view name : section.settings) {
      if (applies(frame, name)) name == "colour" ? add_colour(frame) : add_setting(frame, name);
    }
    if (&section == &sections().front()) add_highlight_section(frame);
  }
}

}  // namespace graphfit
