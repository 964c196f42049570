#include "import/tables/bibliography.h"

#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {

void Bibliography::begin_paper(size_t place) {
  if (places_.size() == kMostRows) source_.fail_past_limit(place, kMostRows, "rows");
  places_.push_back(static_cast<Place>(place));
}

void Bibliography::add(std::string_view column, const Member& member) {
  if (places_.empty() || trim(member.name).empty()) return;
  check_label_length(source_, places_.back(), member.name);
  bytes_ += member.name.size() + member.full_name.size() + member.id.size();
  if (bytes_ > kMostBytes) source_.fail_past_limit(places_.back(), kMostBytes, "bytes of names");
  const int index = columns_.intern(column);
  if (index == std::ssize(lists_)) lists_.emplace_back().column = index;
  MemberLists& lists = lists_[index];
  lists.row_ends.resize(places_.size(), static_cast<uint32_t>(lists.parts.size() / 3));
  for (const std::string* part : {&member.name, &member.full_name, &member.id}) lists.parts.add(trim(*part));
  ++lists.row_ends.back();
}

Table Bibliography::finish(std::string format) {
  if (lists_.empty()) source_.fail("no reference has authors or keywords. Export the full records.");
  Table table(source_);
  table.format = std::move(format);
  table.evident_kind = InputSettings::Table::kGroups;
  table.evident_list_separator = InputSettings::ListSeparator::kSemicolon;
  for (MemberLists& lists : lists_) {
    table.header.emplace_back(columns_[lists.column]);
    lists.row_ends.resize(places_.size(), lists.row_ends.back());
  }
  for (size_t row = 0; row < places_.size(); ++row) {
    table.rows.push_back({static_cast<uint32_t>(table.cells.size()), static_cast<int>(lists_.size()), places_[row]});
    for (const MemberLists& lists : lists_) {
      std::string cell;
      for (size_t member = row == 0 ? 0 : lists.row_ends[row - 1]; member < lists.row_ends[row]; ++member)
        cell.append(cell.empty() ? "" : "; ").append(lists.parts[3 * member]);
      table.cells.add(cell);
    }
  }
  table.member_lists = std::move(lists_);
  name_columns(table);
  return table;
}

}  // namespace graphfit::importing
