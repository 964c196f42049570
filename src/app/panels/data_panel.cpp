#include <algorithm>

#include "app/panels/panels.h"
#include "app/panels/setting_rows.h"
#include "app/panels/words.h"

namespace graphfit {
namespace {

using namespace ui;

void add_fact(std::string_view title, const std::string& value) {
  constexpr float kTitleWidth = 64;
  const Font font;
  ImRect row = next_row(std::max(font.line_height(), paragraph_height(value, row_width() - kTitleWidth, font, 4)), 6);
  record("data:" + std::string(title), row, value);
  paragraph(cut_left(row, kTitleWidth), title, {theme().muted});
  paragraph(row, value, font);
}

void add_notes(const std::vector<std::string>& notes) {
  constexpr float kIndent = 24;
  const Font font = small(theme().text);
  for (size_t i = 0; i < notes.size(); ++i) {
    ImRect row = next_row(paragraph_height(notes[i], row_width() - kIndent, font), 8);
    record("data:note-" + std::to_string(i), row, notes[i]);
    ImRect margin = cut_left(row, 16, kIndent - 16);
    draw_icon(cut_top(margin, font.line_height()), icon::kInfo, theme().accent, 15);
    paragraph(row, notes[i], font);
  }
}

void add_choice(Frame& frame, const ImportChoice& choice) {
  const Setting* setting = find_setting(choice.setting);
  if (setting == nullptr) return;
  std::vector<Option> options;
  options.reserve(choice.options.size());
  for (const std::string& value : choice.options) options.push_back(option_for(*setting, value));
  add_options(frame, *setting, options, choice.chosen, frame.session.can_read_again());
}

void add_other_input_settings(Frame& frame) {
  const std::vector<ImportChoice>& choices = frame.project.report.choices;
  for (const Setting& setting : settings_table()) {
    const auto offered = [&](const ImportChoice& choice) { return choice.setting == setting.name; };
    if (setting.stage != Stage::kImport || setting.type == SettingType::kText) continue;
    if (std::none_of(choices.begin(), choices.end(), offered)) add_setting(frame, setting.name);
  }
}

}  // namespace

void add_data_panel(Frame& frame) {
  const ImportReport& report = frame.project.report;
  add_section("What was understood");
  add_fact(report.files.size() > 1 ? "Files" : "File", file_names(report));
  add_fact("Format", report.format);
  add_fact("Graph", describe_graph(*frame.project.graph));
  add_space(4);
  add_notes(report.notes);

  add_section("How it is read");
  for (const ImportChoice& choice : report.choices) add_choice(frame, choice);
  if (!frame.session.can_read_again()) {
    return add_paragraph("This graph came from a project file. To read it another way, open the original file.",
                         small());
  }
  disclosure("more-input", "More", frame.view.more_input_open);
  if (frame.view.more_input_open) add_other_input_settings(frame);
}

}  // namespace graphfit
