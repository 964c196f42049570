#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/ui/containers.h"

namespace graphfit::ui {

struct Button {
  enum class Kind { kOutlined, kPrimary, kQuiet };

  std::string_view label{};
  icon::Path icon{};
  Kind kind = Kind::kOutlined;
  /// Required without a label.
  std::string_view tip{};
  bool enabled = true;
  /// An invisible HTML element lies over it and takes the pointer and the keyboard.
  bool has_html_overlay = false;

  float width() const;
};

bool button(const std::string& name, const ImRect& rect, const Button& look);

struct Option {
  std::string value;
  std::string label;
};

/// These two return the value that was just chosen. Each option is a control named `name=value`.
std::optional<std::string> segmented(const std::string& name, const ImRect& rect, const std::vector<Option>& options,
                                     std::string_view current);
std::optional<std::string> dropdown(const std::string& name, const ImRect& rect, const std::vector<Option>& options,
                                    std::string_view current, bool enabled = true);

/// At the right end of the rectangle. True when it is flipped.
bool toggle(const std::string& name, const ImRect& rect, bool on, bool enabled = true);

/// A row of the current column with a box to tick, a label, and a number at its right end.
struct TickRow {
  std::string_view label;
  std::string_view number;
  bool ticked = false;
  /// From 0 to 1: the length of a pale bar behind the label.
  double share = 0;
};

/// True when it is clicked.
bool tick_row(const std::string& name, const TickRow& row);

/// A heading that opens and closes what follows it.
void disclosure(const std::string& name, std::string_view title, bool& open);

}  // namespace graphfit::ui
