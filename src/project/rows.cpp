#include "project/rows.h"

#include <algorithm>

namespace graphfit::stored {

void Rows::group(std::string_view name, bool is_empty, const SharedFunction<void(Rows&)>& describe) {
  if (gaps_ != nullptr) {
    describe(*this);
  } else if (out_ != nullptr && is_empty) {
    begin_field(name) += "null";
  } else if (out_ != nullptr) {
    Rows inner(begin_field(name) += '{');
    describe(inner);
    *out_ += '}';
  } else if (stored_->has(name) && !(*stored_)[name].is_null()) {
    const StoredValue object = (*stored_)[name];
    Rows inner(object);
    describe(inner);
  }
}

std::string& Rows::begin_field(std::string_view name) {
  if (out_->back() != '{') *out_ += separator_;
  return out_->append(json_text::string(name)).append(separator_ == "," ? ":" : ": ");
}

bool Rows::is_to_read(std::string_view name, Presence presence) const {
  return stored_ != nullptr && (presence == kRequired || stored_->has(name));
}

bool Rows::is_first_column_of(const void* items) {
  if (std::find(lists_begun_.begin(), lists_begun_.end(), items) != lists_begun_.end()) return false;
  lists_begun_.push_back(items);
  return true;
}

bool Rows::is_described(const void* member, size_t size) const {
  return std::find(described_.begin(), described_.end(), std::pair(member, size)) != described_.end();
}

std::string Rows::place_of(std::string_view name) const { return place_ + "." + std::string(name); }

std::string Rows::place_of_field(const std::string& place, int number) {
  return place + " field " + std::to_string(number);
}

}  // namespace graphfit::stored
