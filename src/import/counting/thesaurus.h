#pragma once

#include <string>
#include <string_view>
#include <vector>

/// VOSviewer's thesaurus: a table with the columns `label` and `replace by`.
namespace graphfit {

/// By its first line.
bool is_thesaurus(std::string_view bytes);

/// As lines of the setting `merge`. Throws InputError.
std::vector<std::string> read_thesaurus(const std::string& name, std::string bytes);

std::string write_thesaurus(const std::vector<std::string>& merges);

/// One list after the other. A line that is in both stands only in its later place.
std::vector<std::string> merges_in_turn(std::vector<std::string> earlier, const std::vector<std::string>& later);

}  // namespace graphfit
