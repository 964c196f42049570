// One row a group, with its members in one cell or across; or one row a member of a group.

#include <algorithm>

#include "import/tables/kinds.h"
#include "import/tables/profile.h"
#include "import/tables/row_lists.h"
#include "import/tables/vocabulary.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

bool holds_lists(const Table& table, int column) { return guess_list_separator(table, column) != ListSeparator::kNone; }

/// A column that names the same paper in several rows, each with one member.
std::optional<int> repeated_group(const Table& table, int members) {
  const ListSeparator separator = guess_list_separator(table, members);
  if (separator != ListSeparator::kNone && separator != ListSeparator::kComma) return std::nullopt;
  const auto has_two_commas = [&](const Table::Row& row) { return split(table.cell(row, members), ",").size() > 2; };
  if (std::any_of(table.sample().begin(), table.sample().end(), has_two_commas)) return std::nullopt;
  return first_column(columns_for(table.header, Role::kGroup), [&](int column) {
    const Profile profile = profile_of(table, column);
    return column != members && profile.distinct * 10 < profile.filled * 9;
  });
}

std::optional<int> named_members(const Table& table) {
  const std::optional<NumberedRun> run = numbered_run(table.header);
  if (run && names_members(run->stem) && (run->columns.size() > 2 || !columns_for(table.header, Role::kGroup).empty()))
    return run->columns[0];
  return first_column(columns_for(table.header, Role::kMembers), [&](int column) {
    const bool spills = column + 1 == std::ssize(table.header) && column + 1 < table.width();
    return holds_lists(table, column) || spills || repeated_group(table, column);
  });
}

std::optional<int> column_with_lists(const Table& table) {
  return first_column(leading_columns(table), [&](int column) {
    const auto is_list = [&](const Table::Row& row) { return table.cell(row, column).find_first_of(";|") != kNowhere; };
    return 3 * std::count_if(table.sample().begin(), table.sample().end(), is_list) > std::ssize(table.sample());
  });
}

/// Lines such as `Leonhard Euler; Emmy Noether`, whose separator was taken for the table's.
bool is_bare_list(const Table& table) {
  return table.header.empty() && table.separator == InputSettings::Separator::kSemicolon &&
         table.has_space_after_separator && table.width() > 2 && usual_width(table.sample()).share < 0.9 &&
         profile_of(table, 2).is_text();
}

std::vector<std::string> members_in(const RowLists& lists, const Table::Row& row, bool is_one_member,
                                    const Table& table, int column) {
  std::vector<std::string> members =
      is_one_member ? split_list(table.cell(row, column), ListSeparator::kNone) : lists.items(row);
  for (std::string& member : members) {
    if (member.ends_with(" et al.")) member.resize(member.size() - 7);
  }
  std::erase_if(members, [](const std::string& member) {
    return member.empty() || is_one_of(member, "others anonymous [anonymous] n/a #n/a") ||
           starts_with_word(member, "[no author") || member == "et al." || member == "et al" || member == "NA";
  });
  return members;
}

}  // namespace

Sign shows_groups(const Table& table) {
  if (const std::optional<int> column = named_members(table)) {
    // An event log may well have a column of tags.
    const bool is_telling = !telling_columns_for({table.header[*column]}, Role::kMembers).empty();
    return is_telling || shows_events(table) != Sign::kNames ? Sign::kNames : Sign::kContent;
  }
  return column_with_lists(table) || is_bare_list(table) ? Sign::kContent : Sign::kNone;
}

void read_groups(const Table& table, Groups& groups, Report& report) {
  report.add_format(table.format + " groups");
  const InputSettings& settings = report.settings;
  std::optional<int> guess = named_members(table);
  if (!guess) guess = column_with_lists(table);
  if (!guess) guess = first_column(columns_for(table.header, Role::kMembers), [](int /*column*/) { return true; });
  const int column = pick_column(table, "members-column", settings.members_column,
                                 guess.value_or(is_bare_list(table) ? 0 : first_list_column(table)), report);
  const RowLists lists(table, column, report);
  const auto key = pick_optional_column(table, "group-column", settings.group_column,
                                        lists.is_across() ? std::nullopt : repeated_group(table, column), report);
  // With a row for each member, the comma of "Euler, Leonhard" separates nothing.
  const bool is_one_member = key && !lists.is_across() && settings.list_separator == ListSeparator::kAuto &&
                             guess_list_separator(table, column) == ListSeparator::kComma;

  NamePool keys;
  std::vector<std::pair<Place, std::vector<int>>> found;
  std::vector<size_t> group_of_key;
  Tally empty;
  for (const Table::Row& row : table.rows) {
    table.source->reached(row.place);
    size_t group = found.size();
    if (key && !table.cell(row, *key).empty()) {
      const size_t index = keys.intern(table.cell(row, *key));
      group_of_key.resize(keys.size(), group);
      group = group_of_key[index];
    }
    if (group == found.size()) found.emplace_back().first = row.place;
    const std::vector<std::string> members = members_in(lists, row, is_one_member, table, column);
    if (members.empty()) empty.add(row.place);
    for (const std::string& member : members)
      found[group].second.push_back(groups.vertex(*table.source, row.place, member));
  }
  if (empty.count == table.rows.size()) table.source->fail("no row has members. Set members-column.");
  Tally large;
  for (auto& [place, members] : found) {
    if (settings.largest_group > 0 && std::ssize(members) > settings.largest_group) {
      large.add(place);
    } else {
      groups.add(*table.source, place, std::move(members));
    }
  }
  report.choose("largest-group", settings.largest_group > 0 ? std::to_string(settings.largest_group) : "any",
                {"10", "25", "100", "any"});
  report.note(*table.source, empty, "Skipped", "row", "with no members");
  report.note(*table.source, large, "Left out", "group", "with more than " + counted(settings.largest_group, "member"));
}

}  // namespace graphfit::importing
