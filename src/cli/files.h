#pragma once

#include <string>
#include <string_view>

#include "import/import.h"

/// The path `-` is standard input or output. Failures are InputError.
namespace graphfit::cli {

InputFile read_file(const std::string& path);

/// A regular file is replaced only once the new one is complete.
void write_file(const std::string& path, std::string_view bytes);

/// False if either does not exist.
bool is_same_file(const std::string& a, const std::string& b);

}  // namespace graphfit::cli
