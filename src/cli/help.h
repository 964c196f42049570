#pragma once

#include <string>

namespace graphfit::cli {

std::string help_text();

}  // namespace graphfit::cli
