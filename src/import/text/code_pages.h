#pragma once

#include <string_view>

#include "model/settings/input_settings.h"

namespace graphfit::importing {

char32_t code_page_character(InputSettings::Encoding page, char byte);

/// The code page that an XML declaration or DOT's `charset` names; kAuto if there is none that we know.
InputSettings::Encoding declared_code_page(std::string_view text);

}  // namespace graphfit::importing
