#pragma once

#include <string>
#include <string_view>

#include "model/settings/label_settings.h"

namespace graphfit::math {

/// The label with its formulas on one line, as `3·(2+1/5)`, for lists and searching. What would not be typeset stays
/// as typed.
std::string with_linear_formulas(std::string_view label, LabelSettings::Math setting);

}  // namespace graphfit::math
