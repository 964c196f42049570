#include "import/formats/dot_labels.h"

#include "import/limits.h"
#include "import/text/entities.h"
#include "import/text/words.h"

namespace graphfit::importing {

std::string dot_label_text(std::string_view label, std::string_view id, std::string_view graph, bool is_record) {
  std::string text;
  std::string field;
  const auto end_field = [&] {
    const std::string tidy = tidy_lines(decode_entities(field));
    if (!tidy.empty()) text.append(text.empty() ? "" : " | ").append(tidy);
    field.clear();
  };
  // Stop at the limit: the label will be refused anyway, and each \N could add a long id.
  for (size_t at = 0; at < label.size() && text.size() + field.size() <= 10 * kLongestLabel; ++at) {
    const char c = label[at];
    if (c == '\\' && at + 1 < label.size()) {
      const std::string_view escaped = label.substr(++at, 1);
      if (escaped == "N" || escaped == "G") {
        field += escaped == "N" ? id : graph;
      } else {
        field += contains("nlr", escaped) ? "\n" : escaped;
      }
    } else if (is_record && c == '<') {
      at = std::min(label.find('>', at), label.size());
    } else if (is_record && (c == '|' || c == '{' || c == '}')) {
      end_field();
    } else {
      field += c;
    }
  }
  end_field();
  return text;
}

}  // namespace graphfit::importing
