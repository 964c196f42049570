#include "model/condition.h"

#include <gtest/gtest.h>

#include <array>

#include "base/errors.h"
#include "base/random.h"

namespace graphfit {
namespace {

using Sign = Condition::Test;

std::string awkward_word(Random& random, int least) {
  constexpr std::array kPieces = {"a", "7",  " ",  "=",  "!",  "<", ">", "~", "|",
                                  ".", "..", "\"", "\\", "\n", "n", "≥", "-"};
  std::string word;
  for (int count = least + random.below(4); count > 0; --count) word += kPieces[random.below(kPieces.size())];
  return word;
}

TEST(Conditions, ReadAsPeopleWriteThem) {
  EXPECT_EQ(parse_condition(" year >= 2015 "), (Condition{"year", Sign::kAtLeast, {"2015"}}));
  EXPECT_EQ(parse_condition("Document Type=Article|Review"),
            (Condition{"Document Type", Sign::kIs, {"Article", "Review"}}));
  EXPECT_EQ(parse_condition("year=2010..2014"), (Condition{"year", Sign::kBetween, {"2010", "2014"}}));
  EXPECT_EQ(parse_condition("step=x=2"), (Condition{"step", Sign::kIs, {"x=2"}}));
  EXPECT_EQ(parse_condition("title=Wait...what"), (Condition{"title", Sign::kIs, {"Wait...what"}}));
  EXPECT_EQ(parse_condition("doi!="), (Condition{"doi", Sign::kIsNot, {""}}));
  for (const char* text : {"", "year", "=3", "year>", "title~", "year=>2015"})
    EXPECT_THROW(parse_condition(text), UsageError) << text;
}

TEST(Conditions, AreNamedInWords) {
  EXPECT_EQ(filter_in_words({"year>=2015", "type=a|b|c", "title~graph", "n=1..3"}),
            "year ≥ 2015 and type = a, b or c and title contains “graph” and n 1–3");
}

TEST(Conditions, AnyReadsBackFromOneLine) {
  Random random(1);
  for (int round = 0; round < 3000; ++round) {
    Condition condition{awkward_word(random, 1), static_cast<Sign>(random.below(10)), {}};
    const bool takes_many = condition.test <= Sign::kLacks;
    for (int count = takes_many ? 1 + random.below(3) : condition.test >= Sign::kBetween ? 2 : 1; count > 0; --count)
      condition.values.push_back(awkward_word(random, condition.test <= Sign::kIsNot ? 0 : 1));
    const std::string line = format_condition(condition);
    ASSERT_EQ(line.find('\n'), std::string::npos) << line;
    ASSERT_EQ(parse_condition(line), condition) << line;
  }
}

TEST(Merges, AnyReadsBackInJustOneWay) {
  Random random(2);
  for (int round = 0; round < 3000; ++round) {
    const Merge merge{awkward_word(random, 1), awkward_word(random, 0), random.chance(0.5)};
    ASSERT_EQ(readings_of_merge(format_merge(merge)), std::vector{merge}) << format_merge(merge);
  }
  EXPECT_THROW(parse_merge("no sign"), UsageError);
}

}  // namespace
}  // namespace graphfit
