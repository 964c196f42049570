#include "import/formats/xml.h"

#include <algorithm>
#include <new>

#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

pugi::xml_attribute find_attribute(pugi::xml_node element, std::string_view name) {
  pugi::xml_attribute attribute = element.first_attribute();
  while (attribute && !same_word(attribute.name(), name)) attribute = attribute.next_attribute();
  return attribute;
}

void parse(Source& source, pugi::xml_document& document) {
  std::string& text = source.buffer();
  const size_t markup = std::count_if(text.begin(), text.end(), [](char c) { return c == '<' || c == '='; });
  if (markup > kMostMarkup) source.fail_past_limit(0, kMostMarkup, "XML tags and attributes");
  const size_t last_tag = text.rfind('<');
  // pugixml skips a DTD and expands no entity that it declares.
  const pugi::xml_parse_result result =
      document.load_buffer_inplace(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  if (result) return;
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  const auto place = static_cast<size_t>(result.offset);
  if (place >= last_tag) source.fail_cut_short(place, "an XML element");
  source.fail(place, "this is not well-formed XML: " + lower_case(result.description()) +
                         ". Mend it there, or export the file again.");
}

}  // namespace

std::string_view local_name(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node child) { return same_word(local_name(child), name); });
}

std::string_view attribute_of(pugi::xml_node element, std::string_view name) {
  return trim(find_attribute(element, name).value());
}

std::string_view required_attribute(const Source& source, pugi::xml_node element, std::string_view name) {
  if (const pugi::xml_attribute attribute = find_attribute(element, name)) return trim(attribute.value());
  source.fail(place_of(element), "this " + in_quotes(local_name(element)) + " has no " + std::string(name) +
                                     ". Give it one, or remove it.");
}

std::string text_of(pugi::xml_node element) {
  std::string text;
  for (const pugi::xml_node child : element) text += child.value();
  return text;
}

size_t place_of(pugi::xml_node element) { return static_cast<size_t>(std::max<ptrdiff_t>(element.offset_debug(), 0)); }

Content read_xml(Source& source, Report& report) {
  if (contains(source.text().substr(0, 1U << 16U), "<!ENTITY")) {
    report.note(source.name() + " declares XML entities. They are not expanded, and stay in the text as written.");
  }
  pugi::xml_document document;
  parse(source, document);
  const pugi::xml_node root = document.document_element();
  if (same_word(local_name(root), "graphml")) return read_graphml(source, root, report);
  if (same_word(local_name(root), "gexf")) return read_gexf(source, root, report);
  if (same_word(local_name(root), "log")) return read_xes(source, root, report);
  source.fail(place_of(root),
              "this XML file holds " + in_quotes(local_name(root)) +
                  ", not GraphML, GEXF or XES. Export the graph in one of those, or save a table as CSV.");
}

}  // namespace graphfit::importing
