#pragma once

#include <string_view>
#include <vector>

#include "model/settings/label_settings.h"

namespace graphfit {

/// A stretch of a line that is all plain text, or all one formula.
struct Span {
  /// With its dollar signs, if it has any.
  std::string_view typed;
  /// Without them. Empty for plain text.
  std::string_view formula{};
};

/// How one label is read. Under kAll, a label of plain words such as `Start` stays text, and in one that has dollar
/// signs only the parts between them are formulas.
LabelSettings::Math math_in(std::string_view label, LabelSettings::Math setting);

/// A formula opens at a `$` that no letter or digit precedes and no space follows, and closes at the next `$` if no
/// space precedes that and no letter or digit follows it. So `$5 and $6` and `Outer$Inner$1` are text.
std::vector<Span> spans_of(std::string_view line, LabelSettings::Math math);

bool has_formula(std::string_view line, LabelSettings::Math math);

}  // namespace graphfit
