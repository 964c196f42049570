#pragma once

#include <limits>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "base/shared_function.h"
#include "export/json_text.h"
#include "project/stored_value.h"

/// How a value stands in a project file. The forms of structs are made in rows.h.
namespace graphfit::stored {

inline constexpr double kLargest = std::numeric_limits<double>::max();
inline constexpr int kLargestCount = std::numeric_limits<int>::max();

/// The fields that have no row, each by its place.
using Gaps = std::vector<std::string>;

template <class T>
struct Form {
  /// Appends JSON to `out`.
  SharedFunction<void(const T& value, std::string& out)> write;
  /// Throws InputError with the place.
  SharedFunction<T(const StoredValue&)> read;
  /// Empty unless T holds a struct.
  SharedFunction<void(const std::string& place, Gaps&)> find_gaps{};
};

Form<bool> boolean();
/// 0 or 1.
Form<char> bit();
Form<std::string> text();
Form<double> number(double least, double most = kLargest);
/// From 0 up.
Form<double> weight();
Form<int> integer(int least, int most = kLargestCount);
/// From 0 up.
Form<int> count();
/// Into a list of this size.
Form<int> index_below(size_t size);
Form<Point> point();
Form<Size> extent(double least = 0, double most = kLargest);
Form<std::set<std::string>> text_set();

/// `form`, and then `check(value, stored)` on what was read, which calls `stored.fail` if it objects.
template <class T, class Check>
Form<T> checked(Form<T> form, Check check) {
  form.read = [read = std::move(form.read), check](const StoredValue& stored) {
    T value = read(stored);
    check(value, stored);
    return value;
  };
  return form;
}

/// `form`, or null for the value that `make()` gives and `is_it(value)` recognises. Such a value may be large.
template <class T, class Make, class IsIt>
Form<T> null_for_made(const Make& make, const IsIt& is_it, const Form<T>& form) {
  return {[=](const T& value, std::string& out) { is_it(value) ? void(out += "null") : form.write(value, out); },
          [=](const StoredValue& stored) { return stored.is_null() ? make() : form.read(stored); }, form.find_gaps};
}

/// `form`, or null for the value `absent`.
template <class T>
Form<T> null_for(const T& absent, const Form<T>& form) {
  return null_for_made([=] { return absent; }, [=](const T& value) { return value == absent; }, form);
}

template <class T>
Form<std::optional<T>> or_null(const Form<T>& form) {
  return {
      [=](const std::optional<T>& value, std::string& out) { value ? form.write(*value, out) : void(out += "null"); },
      [=](const StoredValue& stored) { return stored.is_null() ? std::optional<T>() : form.read(stored); },
      form.find_gaps};
}

/// Each enumerator as its word. Any other word is refused with `complaint`.
template <class Enum>
Form<Enum> one_of(const std::map<Enum, std::string_view>& words, const char* complaint) {
  return {[=](Enum value, std::string& out) {
            const auto found = words.find(value);
            out += json_text::string((found == words.end() ? words.begin() : found)->second);
          },
          [=](const StoredValue& stored) {
            for (const auto& [value, word] : words) {
              if (word == stored.text()) return value;
            }
            stored.fail(complaint);
          }};
}

template <class Items, class Write>
void write_list(const Items& items, std::string& out, const Write& write) {
  out += '[';
  for (const auto& item : items) {
    if (out.back() != '[') out += ',';
    write(item, out);
  }
  out += ']';
}

template <class T>
Form<std::vector<T>> list_of(const Form<T>& item) {
  return {[=](const std::vector<T>& items, std::string& out) { write_list(items, out, item.write); },
          [=](const StoredValue& stored) {
            std::vector<T> items;
            items.reserve(stored.size());
            for (size_t i = 0; i < stored.size(); ++i) items.push_back(item.read(stored.item(i)));
            return items;
          },
          item.find_gaps};
}

/// A list of exactly `size` items, such as one for each vertex.
template <class T>
Form<std::vector<T>> exactly(size_t size, const Form<T>& item) {
  return checked(list_of(item), [=](const auto&, const StoredValue& stored) { stored.expect_size(size); });
}

template <class T>
Form<std::vector<T>> none_or(size_t size, const Form<T>& item) {
  return checked(list_of(item), [=](const std::vector<T>& items, const StoredValue& stored) {
    if (!items.empty()) stored.expect_size(size);
  });
}

/// An object whose names are the keys.
template <class T>
Form<std::map<std::string, T>> map_of(const Form<T>& item) {
  return {[=](const std::map<std::string, T>& items, std::string& out) {
            out += '{';
            for (const auto& [name, value] : items) {
              if (out.back() != '{') out += ',';
              out.append(json_text::string(name)) += ':';
              item.write(value, out);
            }
            out += '}';
          },
          [=](const StoredValue& stored) {
            std::map<std::string, T> items;
            for (const std::string& name : stored.names()) items.emplace(name, item.read(stored[name]));
            return items;
          },
          item.find_gaps};
}

}  // namespace graphfit::stored
