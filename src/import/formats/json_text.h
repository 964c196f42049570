#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "import/text/source.h"

namespace graphfit::importing {

/// Receives a JSON document piece by piece. `key` is the piece's name in its object, and empty in an array.
class JsonVisitor {
 public:
  virtual ~JsonVisitor() = default;

  virtual void open(std::string_view key, bool is_array, size_t place) = 0;
  virtual void close() = 0;
  /// A number comes as it was written, and null as empty text.
  virtual void value(std::string_view key, std::string_view text, bool is_number, size_t place) = 0;
};

/// In JSON, 1.0 and 1 are one number, and pandas writes the first for the second. This gives the second.
inline std::string_view without_zero_fraction(std::string_view text, bool is_number) {
  return is_number && text.ends_with(".0") ? text.substr(0, text.size() - 2) : text;
}

/// Turns what programs and people write for JSON into JSON: Python's NaN and Infinity, commas before a closing
/// bracket, and one record a line.
void mend_json(Source& source);

/// Streams the document, so that memory does not grow with it. Comments are skipped.
void visit_json(Source& source, JsonVisitor& visitor);

}  // namespace graphfit::importing
