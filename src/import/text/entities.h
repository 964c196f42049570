#pragma once

#include <string>
#include <string_view>

namespace graphfit::importing {

/// Replaces `&#233;`, `&eacute;` and HTML's other entities, as GML and DOT write them. Unknown ones stay.
std::string decode_entities(std::string_view text);

/// The text of an HTML label, with a line for each `<br>` and table row.
std::string html_to_text(std::string_view html);

/// Each line trimmed, and empty lines dropped.
std::string tidy_lines(std::string_view text);

}  // namespace graphfit::importing
