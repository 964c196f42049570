#pragma once

#include "import/tables/dialects.h"

namespace graphfit::importing {

/// In the order in which they are tried. The docs name each, and a test reads each.
std::span<const Dialect> known_exports();

}  // namespace graphfit::importing
