#pragma once

#include <pugixml.hpp>
#include <string_view>

#include "import/formats/formats.h"

namespace graphfit::importing {

/// Without its namespace prefix.
std::string_view local_name(pugi::xml_node element);
pugi::xml_node child_named(pugi::xml_node parent, std::string_view name);

/// Trimmed; empty if there is none.
std::string_view attribute_of(pugi::xml_node element, std::string_view name);
/// Throws InputError if there is none.
std::string_view required_attribute(const Source& source, pugi::xml_node element, std::string_view name);

/// Its own text and CDATA sections, joined.
std::string text_of(pugi::xml_node element);
size_t place_of(pugi::xml_node element);

/// Each takes the document's root element.
RawGraph read_graphml(Source& source, pugi::xml_node root, Report& report);
RawGraph read_gexf(Source& source, pugi::xml_node root, Report& report);
Table read_xes(Source& source, pugi::xml_node root, Report& report);

}  // namespace graphfit::importing
