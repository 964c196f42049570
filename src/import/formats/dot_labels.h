#pragma once

#include <string>
#include <string_view>

namespace graphfit::importing {

/// The text that Graphviz shows for a label that is not HTML. `\N` is the vertex's id, `\G` the graph's. A record loses
/// its port names and has its fields joined by bars.
std::string dot_label_text(std::string_view label, std::string_view id, std::string_view graph, bool is_record);

}  // namespace graphfit::importing
