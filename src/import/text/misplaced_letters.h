#pragma once

#include <string_view>

#include "import/text/code_pages.h"

namespace graphfit::importing {

/// Whether `rival`, a page of single bytes, may mend these words as windows-1252 reads them: of the characters that it
/// reads differently, at least half stand where no Western language would put them, as in Erdõs or Dvoøák.
bool mends_western_reading(std::string_view words, Encoding rival);

}  // namespace graphfit::importing
