#include "text/breaks.h"

#include "text/characters.h"
#include "text/graphemes.h"
#include "text/math/symbols.h"
#include "text/math/tokens.h"

namespace graphfit {
namespace {

constexpr std::u32string_view kNeverStartsLine =
    U",.:;!?)]}%、。，．：；！？）］｝」』】〕〉》・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ…”’";
constexpr std::u32string_view kNeverEndsLine = U"([{（［｛「『【〔〈《“‘";

bool is_among(std::u32string_view set, char32_t character) { return set.find(character) != std::u32string_view::npos; }
bool is_digit(char32_t character) { return character >= '0' && character <= '9'; }

/// `may_break` is given the first characters of two neighbouring graphemes, and the length of the part so far.
template <class MayBreak>
Parts split_where(std::string_view text, MayBreak may_break) {
  Parts parts;
  char32_t previous = 0;
  size_t length = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view grapheme = take_grapheme(rest);
    const char32_t next = first_character(grapheme);
    if (length > 0 && may_break(previous, next, length)) {
      parts.push_back(text.substr(0, length));
      text.remove_prefix(length);
      length = 0;
    }
    length += grapheme.size();
    previous = next;
  }
  if (!text.empty()) parts.push_back(text);
  return parts;
}

}  // namespace

Parts split_into_words(std::string_view text) {
  return split_where(text, [](char32_t before, char32_t after, size_t length) {
    if (after == ' ') return false;
    if (before == ' ' || before == 0x200B) return true;
    if (is_among(kNeverStartsLine, after) || is_among(kNeverEndsLine, before)) return false;
    if (is_among(U"-–—", before)) return length > 3 && !is_digit(after) && !is_among(U"->", after);
    return is_ideographic(before) || is_ideographic(after);
  });
}

Parts split_identifier(std::string_view word) {
  constexpr std::u32string_view kSeparators = U"_/\\.,:;-=&?|+>";
  return split_where(word, [&](char32_t before, char32_t after, size_t length) {
    if (length < 2 || after == ' ' || is_among(kSeparators, after)) return false;
    if (is_among(U".,", before) && is_digit(after)) return false;
    const bool is_camel_case = before >= 'a' && before <= 'z' && after >= 'A' && after <= 'Z';
    return is_camel_case || is_among(kSeparators, before) || is_among(U"(<[", after);
  });
}

Parts split_formula(std::string_view formula, bool at_sums) {
  using math::Role;
  Parts parts;
  int depth = 0;
  bool after_operand = false;
  for (std::string_view rest = formula; !rest.empty();) {
    const std::string_view token = math::take_token(rest);
    if (token == "\\left" || token == "\\right") math::take_token(rest);
    const math::Symbol symbol = math::find_symbol(token).value_or(math::Symbol{token});
    const bool opens = token == "\\left" || symbol.role == Role::kOpening;
    depth += opens ? 1 : token == "\\right" || (symbol.role == Role::kClosing && token != "!") ? -1 : 0;

    const bool connects = symbol.role == Role::kRelation || symbol.text == "∨" || symbol.text == "∧";
    const bool may_break_after =
        connects || (at_sums && (symbol.text == "+" || symbol.text == "−" || symbol.text == "±"));
    const std::string_view next = math::peek_token(rest);
    if (depth == 0 && may_break_after && after_operand && !next.empty() && next != "^" && next != "_" && next != "=") {
      parts.push_back(formula.substr(0, next.data() - formula.data()));
      formula.remove_prefix(parts.back().size());
    }
    after_operand = symbol.role != Role::kBinary && symbol.role != Role::kRelation && token != "^" && token != "_";
  }
  parts.push_back(formula);
  return parts;
}

}  // namespace graphfit
