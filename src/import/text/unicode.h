#pragma once

#include <string>
#include <string_view>

/// What Unicode says of characters, by utf8proc. Malformed bytes count as U+FFFD.
namespace graphfit::importing {

/// Normalization Form C: a letter and its accent as one character.
std::string composed(std::string_view text);

/// What stays of a name without the differences that nobody sees: composed, with ordinary spaces for no-break and thin
/// ones, letters for ligatures, and no zero-width signs. A name of nothing but those stays as it is.
std::string plain_spelling(std::string_view name);
/// A quick test; if it fails, the name may be plain all the same.
bool is_surely_plain(std::string_view name);

/// Equal for names that differ only in case, in width and in the like (NFKC with case folding).
std::string fold_case_and_width(std::string_view text);

/// As fold_case_and_width, and without the accents and strokes of Latin, Greek and Cyrillic letters.
std::string fold_accents_too(std::string_view text);

enum class CharacterKind : char { kCapital, kSmall, kCaseless, kMark, kPunctuation, kOtherSign, kNotText };
/// Controls, private use and unassigned numbers are not text.
CharacterKind kind_of(char32_t character);
char32_t small_letter(char32_t character);

}  // namespace graphfit::importing
