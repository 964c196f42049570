#include "import/tables/near_duplicates.h"

#include "base/utf8.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

std::string loose_spelling(std::string_view name) {
  if (name.ends_with('.')) name.remove_suffix(1);
  std::string spelling;
  for (size_t at = 0; at < name.size();) {
    const char32_t c = next_character(name, at);
    if (c > ' ' && c != 0xA0) append_character(spelling, c >= U'！' && c <= U'～' ? c - (U'！' - U'!') : c);
  }
  return lower_case(spelling);
}

}  // namespace

void note_near_duplicates(const NamePool& names, Report& report) {
  constexpr size_t kMostTyped = 50'000;
  NamePool spellings;
  std::vector<std::string_view> first_spelling;
  std::string example;
  size_t count = 0;
  for (size_t name = 0; name < names.size() && names.size() <= kMostTyped; ++name) {
    const size_t spelling = spellings.intern(loose_spelling(names[name]));
    if (spelling == first_spelling.size()) {
      first_spelling.push_back(names[name]);
    } else if (count++ == 0) {
      example = in_quotes(first_spelling[spelling]) + " and " + in_quotes(names[name]);
    }
  }
  if (count == 0) return;
  report.note("Kept " + counted(count, "name") +
              " apart from another that differs only in letter case, spaces or a full stop, such as " + example + ".");
}

}  // namespace graphfit::importing
