#pragma once

#include <string>
#include <string_view>

#include "import/formats/tex_text.h"

namespace graphfit::importing {

/// A BibTeX list of names as `First Last; First Last`, whichever way round each was written.
std::string bibtex_names(std::string_view tex);

}  // namespace graphfit::importing
