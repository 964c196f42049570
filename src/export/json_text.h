#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

/// JSON written straight as text: no tree in between, and numbers in exactly the digits that the caller chose.
namespace graphfit::json_text {

/// A name, and a value that is JSON already.
using Field = std::pair<std::string_view, std::string>;

/// Malformed UTF-8 becomes U+FFFD.
std::string string(std::string_view text);

inline std::string boolean(bool value) { return value ? "true" : "false"; }

std::string object(std::initializer_list<Field> fields);

/// An object with a field on each line, as a whole file.
std::string document(std::initializer_list<Field> fields);

/// `write` turns an item into JSON.
template <class Items, class Write>
std::string array(const Items& items, Write write, std::string_view separator = ",") {
  std::string text = "[";
  for (const auto& item : items) {
    if (text.size() > 1) text += separator;
    text += write(item);
  }
  text += ']';
  return text;
}

}  // namespace graphfit::json_text
