#pragma once

#include <string>
#include <string_view>

namespace graphfit::importing {

/// Throws InputError, with the way to get a readable file, for a workbook, an archive, a picture and the like.
void refuse_known_binary(const std::string& name, std::string_view bytes);

/// Throws InputError if `text` holds bytes that no text does.
void refuse_other_binary(const std::string& name, std::string_view text);

}  // namespace graphfit::importing
