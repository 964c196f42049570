#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/import.h"

/// The path `-` is standard input or output. Failures are InputError.
namespace graphfit::cli {

InputFile read_file(const std::string& path);

/// A regular file is replaced only once the new one is complete.
void write_file(const std::string& path, std::string_view bytes);

/// False if either does not exist.
bool is_same_file(const std::string& a, const std::string& b);

/// The paths of all that lies in a folder and its subfolders, but for folders, in no order. None if it cannot be read.
std::vector<std::string> files_under(const std::string& folder);

}  // namespace graphfit::cli
