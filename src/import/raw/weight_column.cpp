#include "import/raw/weight_column.h"

#include <cmath>

#include "base/numbers.h"
#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {

std::optional<double> WeightColumn::plain_number(std::string_view text) const {
  return file_.has_plain_numbers ? parse_number(text) : std::nullopt;
}

void WeightColumn::observe(std::string_view text, size_t place) {
  if (!file_.has_plain_numbers || contains(text, ",")) numbers_.observe(text, place);
}

double WeightColumn::read(std::string_view text, size_t place, std::string_view remedy) const {
  const std::optional<double> value = plain_number(text);
  if (value && *value > 0 && *value <= kHeaviestWeight) return *value;
  return numbers_.read_weight(text, *file_.source, place, remedy);
}

double WeightColumn::read_signed(std::string_view text, size_t place, std::string_view remedy) const {
  const std::optional<double> value = plain_number(text);
  if (value && *value != 0 && std::abs(*value) <= kHeaviestWeight) return *value;
  return numbers_.read_signed_weight(text, *file_.source, place, remedy);
}

}  // namespace graphfit::importing
