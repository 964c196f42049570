#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace graphfit::importing {

/// Each name of a BibTeX or biblatex list as `First von Last Jr.`, whichever way it was written.
std::vector<std::string> bibtex_names(std::string_view tex);

}  // namespace graphfit::importing
