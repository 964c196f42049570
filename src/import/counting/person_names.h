#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace graphfit::importing {

/// Words in small letters, without accents or signs.
struct PersonName {
  /// Its last word.
  std::string family;
  /// The others. An initial is one letter.
  std::vector<std::string> given;
};

/// The ways to read `Ada M. Byron`, `Byron, Ada M.` or `Byron AM`: none if it is no such name, and two if it has an
/// umlaut, which may be written `o` or `oe`.
std::vector<PersonName> readings_of_name(std::string_view name);

enum class Likeness { kNone, kSameWords, kInitials, kShortForm };

/// Of two with one family name. `A.`, `Ada` and `Ada M.` may be one person, and so may `Chris` and `Christopher`.
Likeness likeness_of(const PersonName& one, const PersonName& other);

}  // namespace graphfit::importing
