#include <algorithm>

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
      {"Labels", {"shape", "wrap", "shorten", "max-label-length", "math"}},
      {"Weights", {"edge-widths", "vertex-weight-labels", "edge-weight-labels", "neighbour-marks"}},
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

}  // namespace

bool is_in_style_panel(const Setting& setting) {
  return std::any_of(sections().begin(), sections().end(), [&](const Section& section) {
    return std::find(section.settings.begin(), section.settings.end(), setting.name) != section.settings.end();
  });
}

void add_style_panel(Frame& frame) {
  for (const Section& section : sections()) {
    add_section(section.title);
    for (const std::string_view name : section.settings)
      name == "colour" ? add_colour(frame) : add_setting(frame, name);
  }
}

}  // namespace graphfit
