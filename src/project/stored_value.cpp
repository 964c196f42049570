#include "project/stored_value.h"

#include <cmath>
#include <nlohmann/json.hpp>

#include "base/errors.h"
#include "base/numbers.h"

namespace graphfit {

StoredValue StoredValue::operator[](std::string_view name) const {
  if (!value_->is_object()) fail("is not an object");
  const auto found = value_->find(name);
  if (found == value_->end()) fail("has no \"" + std::string(name) + "\"");
  StoredValue field(*found);
  field.parent_ = this;
  field.name_ = found.key();
  return field;
}

bool StoredValue::has(std::string_view name) const { return value_->is_object() && value_->contains(name); }

StoredValue StoredValue::item(size_t index) const {
  StoredValue found((*value_)[index]);
  found.parent_ = this;
  found.index_ = index;
  return found;
}

bool StoredValue::is_null() const { return value_->is_null(); }

size_t StoredValue::size() const {
  if (!value_->is_array()) fail("is not a list");
  return value_->size();
}

void StoredValue::expect_size(size_t expected) const {
  if (size() != expected) fail("has " + std::to_string(size()) + " entries instead of " + std::to_string(expected));
}

std::vector<std::string> StoredValue::names() const {
  if (!value_->is_object()) fail("is not an object");
  std::vector<std::string> found;
  for (auto field = value_->begin(); field != value_->end(); ++field) found.push_back(field.key());
  return found;
}

bool StoredValue::boolean() const {
  if (!value_->is_boolean()) fail("is neither true nor false");
  return value_->get<bool>();
}

const std::string& StoredValue::text() const {
  if (!value_->is_string()) fail("is not text");
  return value_->get_ref<const std::string&>();
}

double StoredValue::number(double least, double most) const {
  if (!value_->is_number()) fail("is not a number");
  const auto value = value_->get<double>();
  if (value < least) fail("is " + format_exact(value) + ", but must be at least " + format_exact(least));
  if (value > most) fail("is " + format_exact(value) + ", but must be at most " + format_exact(most));
  return value;
}

int StoredValue::integer(int least, int most) const {
  const double value = number(least, most);
  if (value != std::floor(value)) fail("is not a whole number");
  return static_cast<int>(value);
}

void StoredValue::fail(const std::string& cause) const {
  throw InputError((parent_ == nullptr ? "it" : place()) + " " + cause);
}

std::string StoredValue::place() const {
  if (parent_ == nullptr) return "";
  const std::string above = parent_->place();
  if (!name_) return above + "[" + std::to_string(index_) + "]";
  return (above.empty() ? "" : above + ".") + std::string(*name_);
}

}  // namespace graphfit
