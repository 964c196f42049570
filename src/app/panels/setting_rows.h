#pragma once

#include <functional>
#include <string>
#include <vector>

#include "app/panels/frame.h"

/// Rows of a column or menu, made from the settings table. Each control has its setting's name.
namespace graphfit {

/// May be called after the frame has ended.
using SettingChange = std::function<void(const Setting&, const std::string&)>;

/// Adds a row with a title, and returns the room that is left for its control.
ImRect add_titled_row(std::string_view title, std::string_view help, float control_width = 164);

/// With the control that suits the setting's type, and in the user's nouns except under Advanced.
void add_setting(const Frame& frame, const Setting& setting, const Settings& settings, const SettingChange& change);
void add_setting(Frame& frame, std::string_view name);

/// A drop-down of these options, whatever the setting's type.
void add_options(Frame& frame, const Setting& setting, const std::vector<ui::Option>& options, std::string_view current,
                 bool enabled = true);

/// Adds a row with the setting's title and help, and returns the room that is left for its control.
ImRect add_titled_row(const Frame& frame, const Setting& setting, float control_width = 164);

/// A choice's name in plain words.
ui::Option option_for(const Frame& frame, const Setting& setting, std::string_view value);

}  // namespace graphfit
