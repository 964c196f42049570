#pragma once

#include <string>
#include <string_view>

namespace graphfit::importing {

/// Without braces and commands, and with TeX's accents, letters and signs as Unicode: `Erd{\H o}s` gives `Erdős`.
std::string tex_to_text(std::string_view tex);

}  // namespace graphfit::importing
