#pragma once

#include <string>
#include <string_view>

namespace graphfit::importing {

/// Without braces, and with TeX's accents and letters as Unicode: `Erd{\H o}s` gives `Erdős`.
std::string tex_to_text(std::string_view tex);

/// A BibTeX list of names as `First Last; First Last`, whichever way round each was written.
std::string bibtex_names(std::string_view tex);

}  // namespace graphfit::importing
