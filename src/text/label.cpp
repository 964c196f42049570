#include "text/label.h"

#include "text/measure.h"

namespace graphfit {

Label make_label(std::string_view text, double /*weight*/, const LabelSettings& settings, Size /*room*/) {
  Label label{{""}, {}};
  for (const char byte : text) {
    if (byte == '\n') label.lines.emplace_back();
    if (byte != '\n') label.lines.back() += byte;
  }
  for (const std::string& line : label.lines) {
    label.size.width = std::max(label.size.width, text_width(line, settings.font_size) + 6);
  }
  label.size.height = kLineHeight * settings.font_size * label.lines.size() + 2;
  return label;
}

}  // namespace graphfit
