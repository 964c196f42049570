#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/import.h"

namespace graphfit {

std::string gzipped(std::string_view text);
std::string zipped(const std::vector<InputFile>& files);

/// Each file is a sheet's name and what its `worksheet` element holds.
std::string xlsx(const std::vector<InputFile>& sheets, std::vector<InputFile> other_files = {},
                 std::string_view properties = "");
/// The `sheetData` for lines of cells between commas.
std::string sheet_data(std::string_view csv);

}  // namespace graphfit
