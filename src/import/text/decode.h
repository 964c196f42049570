#pragma once

#include <string>

#include "import/report.h"

namespace graphfit::importing {

/// The file as UTF-8 with `\n` line ends and no byte-order mark. Throws InputError for one that is empty or not text.
std::string decode(const std::string& name, std::string bytes, Report& report);

}  // namespace graphfit::importing
