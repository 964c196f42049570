// An event log: one row a step.

#include <algorithm>

#include "import/tables/event_order.h"
#include "import/tables/kinds.h"
#include "import/tables/profile.h"
#include "import/tables/vocabulary.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

/// A number that comes again in each case is a step's number, not its name.
std::optional<int> named_activity(const Table& table, std::optional<int> cases) {
  const std::vector<int> columns = columns_for(table.header, Role::kActivity);
  const auto text =
      first_column(columns, [&](int column) { return column != cases && profile_of(table, column).is_text(); });
  const auto is_step_column = [&](int column) {
    return !columns_for({table.header[column]}, Role::kStepNumber).empty();
  };
  return text ? text : first_column(telling_columns_for(table.header, Role::kActivity), [&](int column) {
    return column != cases && !is_step_column(column);
  });
}

std::optional<int> named_case(const Table& table) {
  const auto repeats = [&](int column) { return profile_of(table, column).repeats(); };
  const std::vector<int> telling = telling_columns_for(table.header, Role::kCase);
  // In a long log that is shuffled, the sample may hold no case twice.
  if (!telling.empty() && table.rows.size() > table.sample().size()) return telling[0];
  return first_column(columns_for(table.header, Role::kCase), repeats);
}

int guess_case(const Table& table) {
  const std::vector<int> telling = telling_columns_for(table.header, Role::kCase);
  const std::optional<int> repeating = first_column(leading_columns(table), [&](int column) {
    return !profile_of(table, column).is_time() && profile_of(table, column).repeats();
  });
  return named_case(table).value_or(telling.empty() ? repeating.value_or(0) : telling[0]);
}

/// `Step 2` under the header `step` numbers the steps if another column can name them.
std::optional<int> guess_activity(const Table& table, int cases) {
  const std::optional<int> named = named_activity(table, cases);
  const std::optional<int> numbers = guess_order_column(table, cases, -1);
  if (named && named != numbers) return named;
  const std::vector<int> columns = leading_columns(table);
  const auto text = first_column(
      columns, [&](int column) { return column != cases && column != numbers && profile_of(table, column).is_text(); });
  if (text || named) return text ? text : named;
  return first_column(columns,
                      [&](int column) { return column != cases && (column != numbers || columns.size() == 2); });
}

/// Whether the column counts 0, 1, 2 or 1, 2, 3 within each case.
bool counts_steps(const Table& table, int cases, int column) {
  NamePool names;
  std::vector<int> last;
  for (const Table::Row& row : table.sample()) {
    const size_t index = names.intern(table.cell(row, cases));
    const int number = parse_count(table.cell(row, column)).value_or(-1);
    if (index == last.size()) last.push_back(number == 0 ? -1 : 0);
    if (number != ++last[index]) return false;
  }
  return names.size() > 1 && table.sample().size() >= 2 * names.size();
}

/// Logs in XES style have a row for an activity's start and another for its end; the ends stand for it.
std::vector<bool> find_unfinished(const Table& table, int activities, Report& report) {
  std::vector<bool> unfinished(table.rows.size());
  const auto phases = first_column(leading_columns(table), [&](int column) {
    return is_one_of(name_key(table.names[column]), "lifecycletransition lifecycle");
  });
  if (!phases || *phases == activities) return unfinished;
  const auto is_complete = [&](const Table::Row& row) { return same_word(table.cell(row, *phases), "complete"); };
  NamePool completed;
  for (const Table::Row& row : table.rows) {
    if (is_complete(row)) completed.intern(table.cell(row, activities));
  }
  Tally skipped;
  for (size_t index = 0; index < table.rows.size(); ++index) {
    const Table::Row& row = table.rows[index];
    unfinished[index] =
        !is_complete(row) && !table.cell(row, *phases).empty() && completed.find(table.cell(row, activities));
    if (unfinished[index]) skipped.add(row.place);
  }
  report.note(*table.source, skipped, "Skipped", "row",
              "whose " + in_quotes(table.names[*phases]) + " is not \"complete\"");
  return unfinished;
}

/// Merged cells in a spreadsheet leave the case in the first of its rows only.
bool case_is_written_once(const Table& table, int cases) {
  const Profile profile = profile_of(table, cases);
  return !profile.repeats() && 4 * profile.filled < 3 * std::ssize(table.sample());
}

std::vector<std::vector<int>> rows_by_case(const Table& table, int cases, int activities, Report& report) {
  const std::vector<bool> unfinished = find_unfinished(table, activities, report);
  const bool fills_down = case_is_written_once(table, cases);
  NamePool names;
  std::vector<std::vector<int>> rows_of_case;
  Tally incomplete;
  std::string_view name;
  for (int index = 0; index < std::ssize(table.rows); ++index) {
    const Table::Row& row = table.rows[index];
    table.source->reached(row.place);
    if (!fills_down || !table.cell(row, cases).empty()) name = table.cell(row, cases);
    if (name.empty() || table.cell(row, activities).empty()) {
      incomplete.add(row.place);
    } else if (!unfinished[index]) {
      const size_t number = names.intern(name);
      rows_of_case.resize(names.size());
      rows_of_case[number].push_back(index);
    }
  }
  if (fills_down) report.note("Rows with no " + in_quotes(table.names[cases]) + " belong to the one above.");
  report.note(*table.source, incomplete, "Skipped", "row",
              "with no " + in_quotes(table.names[cases]) + " or no " + in_quotes(table.names[activities]));
  return rows_of_case;
}

}  // namespace

Sign shows_events(const Table& table) {
  // In `student, task, step 1, step 2` the task is not the activity.
  if (const std::optional<NumberedRun> run = numbered_run(table.header); run && names_step(run->stem))
    return Sign::kNone;
  const auto has_telling = [&](Role role) { return !telling_columns_for(table.header, role).empty(); };
  if (has_telling(Role::kCase) && has_telling(Role::kActivity)) return Sign::kNames;
  const int cases = guess_case(table);
  const std::optional<int> activities = guess_activity(table, cases);
  if (!activities || !(profile_of(table, cases).repeats() || named_case(table) ||
                       (has_telling(Role::kCase) && case_is_written_once(table, cases))))
    return Sign::kNone;
  const std::optional<int> order = guess_order_column(table, cases, *activities);
  const bool has_case = named_case(table) || has_telling(Role::kCase);
  const int clues =
      (has_case ? 1 : 0) + (named_activity(table, cases) ? 1 : 0) + (order && !table.header.empty() ? 1 : 0);
  // The two ends of edges share their names, and cases and activities do not.
  if (profile_of(table, *activities).is_text() && overlap(table, *activities, cases) > 0) return Sign::kNone;
  if (clues >= 2) return clues == 3 ? Sign::kNames : Sign::kContent;
  if (!order || !profile_of(table, *activities).is_text() || !profile_of(table, *activities).repeats())
    return Sign::kNone;
  return profile_of(table, *order).is_time() || counts_steps(table, cases, *order) ? Sign::kContent : Sign::kNone;
}

void read_events(const Table& table, Traces& traces, Report& report) {
  report.add_format(table.format + " event log");
  const InputSettings& settings = report.settings;
  if (!table.header.empty()) refuse_wide_rows(table, static_cast<int>(table.header.size()));
  const int cases = pick_column(table, "case-column", settings.case_column, guess_case(table), report);
  const int activities =
      pick_column(table, "activity-column", settings.activity_column, guess_activity(table, cases), report);
  const auto order = pick_optional_column(table, "order-column", settings.order_column,
                                          guess_order_column(table, cases, activities), report);

  std::vector<std::vector<int>> rows_of_case = rows_by_case(table, cases, activities, report);
  if (rows_of_case.empty())
    table.source->fail("no row has both a case and an activity. Set case-column and activity-column.");
  if (order) {
    sort_events(table, *order, rows_of_case, report);
  } else {
    report.note("Steps are taken in the order of the rows.");
  }
  for (std::vector<int>& steps : rows_of_case) {
    const Place place = table.rows[steps.front()].place;
    for (int& step : steps)
      step = traces.vertex(*table.source, table.rows[step].place, table.cell(table.rows[step], activities));
    traces.add(*table.source, place, std::move(steps));
  }
}

}  // namespace graphfit::importing
