#pragma once

#include "base/fields.h"
#include "project/form.h"

namespace graphfit::stored {

/// A field that was added after the first release may be missing from a file. It then keeps its default.
enum Presence { kRequired, kMayBeMissing };

/// Whether `with_fields` can take T apart. Any other type needs a row for the whole of it.
template <class T>
constexpr bool kHasFields = false;
template <class T>
requires std::is_aggregate_v<T>
constexpr bool kHasFields<T> = field_count<T>() >= 1 && field_count<T>() <= kMostFields;

/// A struct is described once, by a function that calls a member of this class for each of its fields. That function
/// is run to write the struct, to read it, and to find the fields that it forgets. Rows are read in their order, so
/// a row's range may depend on the fields above it.
class Rows {
 public:
  /// For writing the fields of an object whose brace is open.
  explicit Rows(std::string& out, std::string_view separator = ",") : out_(&out), separator_(separator) {}
  /// For reading.
  explicit Rows(const StoredValue& stored) : stored_(&stored) {}
  /// For finding gaps.
  Rows(std::string place, Gaps& gaps) : place_(std::move(place)), gaps_(&gaps) {}

  template <class T>
  void field(std::string_view name, T& member, const Form<T>& form, Presence presence = kRequired) {
    if (out_ != nullptr) form.write(member, begin_field(name));
    if (is_to_read(name, presence)) member = form.read((*stored_)[name]);
    note(name, member, form);
  }

  /// A field that is not in the file, and keeps its default.
  template <class T>
  void left_out(const T& member) {
    if (gaps_ != nullptr) described_.emplace_back(&member, sizeof member);
  }

  /// A field that is not in the file, since `derive()` gives it from the fields above.
  template <class T, class Derive>
  void derived(T& member, Derive derive) {
    if (stored_ != nullptr) member = derive();
    left_out(member);
  }

  /// On reading, `inspect(stored)` calls `fail` on the value that it objects to.
  template <class Inspect>
  void check(Inspect inspect) {
    if (stored_ != nullptr) inspect(*stored_);
  }

  /// Fields of this struct that stand in an object of their own, which is null if `is_empty`. It may be missing.
  void group(std::string_view name, bool is_empty, const SharedFunction<void(Rows&)>& describe);

  /// One member of all the items, as a list: compact for a large graph. The first column that is read gives the number
  /// of items. With `same_as`, null stands for the value of that earlier member.
  template <class Item, class T>
  void column(std::string_view name, std::vector<Item>& items, T Item::*member, const Form<T>& form,
              T Item::*same_as = nullptr) {
    if (out_ != nullptr) {
      write_list(items, begin_field(name), [&](const Item& item, std::string& out) {
        if (same_as != nullptr && item.*member == item.*same_as) {
          out += "null";
        } else {
          form.write(item.*member, out);
        }
      });
    } else if (stored_ != nullptr) {
      const StoredValue list = (*stored_)[name];
      if (is_first_column_of(&items)) items.resize(list.size());
      list.expect_size(items.size());
      for (size_t i = 0; i < items.size(); ++i) {
        const StoredValue value = list.item(i);
        items[i].*member = same_as != nullptr && value.is_null() ? items[i].*same_as : form.read(value);
      }
    } else {
      const Item& sample = sample_of<Item>();
      if (is_first_column_of(&items))
        last_checks_.push_back([this, name] { find_gaps_in(sample_of<Item>(), place_of(name)); });
      left_out(items);
      note(name, sample.*member, form);
    }
  }

  /// After the description has run on `value`.
  template <class T>
  void find_gaps(const T& value) {
    find_gaps_in(value, place_);
    for (const auto& check : last_checks_) check();
  }

 private:
  std::string& begin_field(std::string_view name);
  bool is_to_read(std::string_view name, Presence presence) const;
  bool is_first_column_of(const void* items);
  bool is_described(const void* member, size_t size) const;
  std::string place_of(std::string_view name) const;
  static std::string place_of_field(const std::string& place, int number);

  /// The one item on which all columns of a list note their members.
  template <class Item>
  static const Item& sample_of() {
    static const Item sample;
    return sample;
  }

  template <class T>
  void note(std::string_view name, const T& member, const Form<T>& form) {
    left_out(member);
    if (gaps_ != nullptr && form.find_gaps) form.find_gaps(place_of(name), *gaps_);
  }

  /// A struct within the struct has a row, or else each of its fields has one.
  template <class T>
  void find_gaps_in(const T& value, const std::string& place) {
    if (is_described(&value, sizeof value)) return;
    if constexpr (kHasFields<T>) {
      int number = 0;
      with_fields(value,
                  [&](const auto&... field) { (this->find_gaps_in(field, place_of_field(place, ++number)), ...); });
    } else {
      gaps_->push_back(place);
    }
  }

  std::string* out_ = nullptr;
  std::string_view separator_;
  const StoredValue* stored_ = nullptr;
  std::vector<const void*> lists_begun_;
  std::string place_;
  Gaps* gaps_ = nullptr;
  std::vector<std::pair<const void*, size_t>> described_;
  std::vector<SharedFunction<void()>> last_checks_;
};

/// The form of a struct, from `describe(rows, value)`.
template <class T>
Form<T> object_of(const SharedFunction<void(Rows&, T&)>& describe, std::string_view separator = ",") {
  return {[=](const T& value, std::string& out) {
            Rows rows(out += '{', separator);
            // Rows that write change nothing.
            describe(rows, const_cast<T&>(value));
            out += '}';
          },
          [=](const StoredValue& stored) {
            T value{};
            Rows rows(stored);
            describe(rows, value);
            return value;
          },
          [=](const std::string& place, Gaps& gaps) {
            T value{};
            Rows rows(place, gaps);
            describe(rows, value);
            rows.find_gaps(value);
          }};
}

}  // namespace graphfit::stored
