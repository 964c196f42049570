#include "import/tables/row_members.h"

#include <algorithm>
#include <map>

#include "import/tables/dialects.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

bool is_stand_in(const Member& member) {
  const std::string& name = member.name;
  return name.empty() || is_one_of(name, "others anonymous [anonymous] n/a #n/a") ||
         starts_with_word(name, "[no author") || name == "et al." || name == "et al" || name == "NA";
}

/// Scopus writes `Euler, Leonhard (57190000000)`. Returns the number, and takes it off the name.
std::string take_number_off(std::string& name) {
  const size_t open = name.rfind(" (");
  if (open == kNowhere || !name.ends_with(')')) return {};
  std::string number = name.substr(open + 2, name.size() - open - 3);
  if (!all_digits(number)) return {};
  name.resize(open);
  return number;
}

/// Unlike `split`, this keeps an empty item in its place.
std::vector<std::string_view> items_in_step(std::string_view cell) {
  const std::string_view mark = contains(cell, "|") ? "|" : ";";
  std::vector<std::string_view> items;
  while (!cell.empty()) items.push_back(trim(take_until(cell, mark)));
  return items;
}

void add_ids(std::vector<Member>& members, std::string_view cell) {
  const std::vector<std::string_view> ids = items_in_step(cell);
  std::multimap<std::string, Member*> by_full_name;
  for (Member& member : members) by_full_name.emplace(name_key(member.full_name), &member);
  for (size_t index = 0; index < ids.size(); ++index) {
    const size_t slash = ids[index].rfind('/');
    const std::string_view id = ids[index].substr(slash + 1);
    if (std::none_of(id.begin(), id.end(), is_digit)) continue;
    if (slash == kNowhere || contains(ids[index], "://")) {
      if (ids.size() == members.size()) members[index].id = id;
      continue;
    }
    const auto [owner, end] = by_full_name.equal_range(name_key(ids[index].substr(0, slash)));
    if (owner != end && std::next(owner) == end) owner->second->id = id;
  }
}

}  // namespace

RowMembers::RowMembers(const Table& table, int column, Report& report)
    : table_(table),
      column_(column),
      lists_(table, column, report),
      are_authors_(nouns_for_members(table, column).vertex == "author") {
  const ListSeparator wanted = report.settings.list_separator;
  for (const MemberLists& lists : table.member_lists) {
    if (lists.column == column && (wanted == ListSeparator::kAuto || wanted == ListSeparator::kSemicolon))
      given_ = &lists;
  }
  const std::optional<int> full_names = dialect_column(table, &Dialect::full_names);
  if (column == dialect_column(table, &Dialect::members) || column == full_names) {
    full_names_ = full_names;
    ids_ = dialect_column(table, &Dialect::person_ids);
  }
}

std::vector<Member> RowMembers::listed_in(const Table::Row& row) const {
  std::vector<Member> members;
  // An address may hold the separator, so it goes first.
  const std::string cell = without_addresses(table_.cell(row, column_), are_authors_);
  for (std::string& name : is_across()
                               ? lists_.items(row)
                               : split_list(cell, takes_cells_whole_ ? ListSeparator::kNone : lists_.separator()))
    members.push_back({std::move(name)});
  if (full_names_) {
    const std::vector<std::string_view> names = items_in_step(table_.cell(row, *full_names_));
    for (size_t index = 0; names.size() == members.size() && index < names.size(); ++index) {
      Member& member = members[index];
      member.full_name = names[index];
      member.id = take_number_off(member.full_name);
      take_number_off(member.name);
    }
  }
  if (ids_) add_ids(members, table_.cell(row, *ids_));
  return members;
}

std::vector<Member> RowMembers::of(size_t row) const {
  std::vector<Member> members;
  if (given_ == nullptr) {
    members = listed_in(table_.rows[row]);
  } else {
    const TextList& parts = given_->parts;
    for (size_t index = row == 0 ? 0 : given_->row_ends[row - 1]; index < given_->row_ends[row]; ++index)
      members.push_back(
          {std::string(parts[3 * index]), std::string(parts[3 * index + 1]), std::string(parts[3 * index + 2])});
  }
  for (Member& member : members) {
    if (member.name.ends_with(" et al.")) member.name.resize(member.name.size() - 7);
    for (std::string* name : {&member.name, &member.full_name}) {
      if (contains(*name, "@")) *name = without_addresses(*name, false);
    }
  }
  std::erase_if(members, is_stand_in);
  return members;
}

Nouns nouns_for_members(const Table& table, int column) {
  struct Words {
    std::string_view names;
    const char* member;
    const char* groups;
  };
  constexpr Words kWords[] = {
      {"authors author authornames authorfullnames fullnames au af coauthors autoren autor auteurs auteur autores "
       "authorshipsauthordisplayname",
       "author", "papers"},
      {"editors editor", "editor", "papers"},
      {"keywords keyword authorkeywords indexkeywords keywordsplus de subjectheadings meshterms", "keyword", "papers"},
      {"inventors inventor", "inventor", "patents"},
      {"actors actor cast", "actor", "films"},
      {"ingredients ingredient", "ingredient", "recipes"},
      {"members member", "member", "groups"}};
  const std::string key = name_key(table.names[column]);
  const std::string_view stem = std::string_view(key).substr(0, key.find_last_not_of("0123456789") + 1);
  for (const Words& words : kWords) {
    if (is_one_of(stem, words.names)) return {words.member, std::string(words.member) + "s", words.groups};
  }
  return {};
}

}  // namespace graphfit::importing
