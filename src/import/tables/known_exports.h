#pragma once

#include "import/tables/dialects.h"

namespace graphfit::importing {

/// In the order in which they are tried. docs/tables.md lists them.
std::span<const Dialect> known_exports();

}  // namespace graphfit::importing
