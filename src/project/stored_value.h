#pragma once

#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/box.h"

namespace graphfit {

/// A value in a project file that knows its place, such as `drawing.edges[3].source`. Every accessor checks type and
/// range and throws InputError with that place. A value must not outlive the one it was taken from.
class StoredValue {
 public:
  explicit StoredValue(const nlohmann::json& root) : value_(&root) {}

  StoredValue operator[](std::string_view name) const;
  /// Whether the object has this field.
  bool has(std::string_view name) const;
  /// For an index below size().
  StoredValue item(size_t index) const;

  bool is_null() const;
  /// Of a list.
  size_t size() const;
  void expect_size(size_t expected) const;
  /// Of an object's fields.
  std::vector<std::string> names() const;

  bool boolean() const;
  const std::string& text() const;
  double number(double least, double most) const;
  int integer(int least, int most) const;

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  std::string place() const;

  const nlohmann::json* value_;
  const StoredValue* parent_ = nullptr;
  /// Within the parent: a field's name, or else an item's index.
  std::optional<std::string_view> name_;
  size_t index_ = 0;
};

}  // namespace graphfit
