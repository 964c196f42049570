#include "text/characters.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

namespace graphfit {
namespace {

struct Range {
  char32_t first = 0;
  char32_t last = 0;
  /// Where the first character's width stands in kAdvances.
  int index = 0;
};

#include "text/font_tables.inc"

/// Beyond ASCII, bold widths are estimated from the regular ones, generously.
constexpr double kBoldWidening = 1.2;

const Range* find_range(std::span<const Range> ranges, char32_t character) {
  if (character < ranges.front().first) return nullptr;
  const auto found = std::lower_bound(ranges.begin(), ranges.end(), character,
                                      [](const Range& range, char32_t wanted) { return range.last < wanted; });
  return found != ranges.end() && found->first <= character ? &*found : nullptr;
}

}  // namespace

std::optional<int> font_advance(char32_t character, bool bold) {
  if (character >= ' ' && character <= '~')
    return bold ? kBoldAsciiAdvances[character - ' '] : kAdvances[character - ' '];
  const Range* range = find_range(kCovered, character);
  if (range == nullptr) return std::nullopt;
  const int advance = kAdvances[range->index + character - range->first];
  return bold ? static_cast<int>(advance * kBoldWidening) : advance;
}

bool is_non_spacing(char32_t character) { return find_range(kNonSpacing, character) != nullptr; }
bool is_spacing_mark(char32_t character) { return find_range(kSpacingMarks, character) != nullptr; }
bool is_pictograph(char32_t character) { return find_range(kPictographs, character) != nullptr; }

}  // namespace graphfit
