#pragma once

#include <string_view>
#include <vector>

/// Where a line may break. Each function cuts its text into parts that, put together, give it back.
namespace graphfit {

using Parts = std::vector<std::string_view>;

/// After spaces, hyphens and dashes, and between Chinese or Japanese characters, except next to their punctuation.
Parts split_into_words(std::string_view text);

/// Within an identifier or address: after `_`, `/`, `.` and the like, and before the capital in camelCase.
Parts split_identifier(std::string_view word);

/// After the relations and logical connectives that are outside all brackets, and if `at_sums`, after such + and -.
Parts split_formula(std::string_view formula, bool at_sums);

}  // namespace graphfit
