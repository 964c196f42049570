#pragma once

#include <string>

#include "import/import.h"

namespace graphfit {

/// The first guarantee of Graph or ImportReport that does not hold; empty if all do.
std::string import_fault(const Imported& imported);

bool is_valid_utf8(std::string_view text);

}  // namespace graphfit
