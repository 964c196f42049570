#include "base/utf8.h"

#include <gtest/gtest.h>

namespace graphfit {
namespace {

TEST(Utf8, ReadsBackCharactersOfEveryLength) {
  for (const char32_t character : {U'a', U'é', U'日', U'\U0001F600', U'\U0010FFFF'}) {
    std::string text;
    append_character(text, character);
    size_t position = 0;
    EXPECT_EQ(next_character(text, position), character);
    EXPECT_EQ(position, text.size());
  }
}

TEST(Utf8, SkipsOneByteOfWhatIsMalformed) {
  for (const char* text : {"\x80", "\xC0\x80", "\xE2\x82", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE0\x80\x80"}) {
    size_t position = 0;
    EXPECT_EQ(next_character(text, position), kReplacementCharacter);
    EXPECT_EQ(position, 1U);
  }
}

}  // namespace
}  // namespace graphfit
