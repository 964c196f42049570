#include "import/text/dates.h"

#include <string>
#include <vector>

#include "base/numbers.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

using Order = InputSettings::DateOrder;

constexpr double kHour = 3600;

/// How the months' names begin in English, German, French, Spanish, Italian and Dutch.
constexpr std::array<std::string_view, 12> kMonths = {"jan jän ene gen",
                                                      "feb fév fev",
                                                      "mar mär mrz maa mrt",
                                                      "apr avr abr",
                                                      "may mai mag mei",
                                                      "jun juin giu",
                                                      "jul juil lug",
                                                      "aug aoû ago",
                                                      "sep set",
                                                      "oct okt ott",
                                                      "nov",
                                                      "dec dez déc dic"};

std::optional<int> month_of(std::string_view word) {
  for (int month = 0; month < 12; ++month) {
    for (std::string_view starts = kMonths[month]; !starts.empty();) {
      if (word.starts_with(take_until(starts, " "))) return month + 1;
    }
  }
  return std::nullopt;
}

template <class Predicate>
std::string_view take_while(std::string_view& text, Predicate wanted) {
  size_t length = 0;
  while (length < text.size() && wanted(text[length])) ++length;
  const std::string_view taken = text.substr(0, length);
  text.remove_prefix(length);
  return taken;
}

bool is_date_word_part(char c) { return is_letter(c) || !is_ascii(c); }

/// Reads from left to right. Each take_ function returns false for text that is no timestamp.
class TimestampReader {
 public:
  explicit TimestampReader(std::string_view text) : rest_(text) {}

  std::optional<Timestamp> read() {
    while (!rest_.empty()) {
      if (!take_token()) return std::nullopt;
    }
    if (numbers_.empty() && month_ == 0) return stamp_.has_time ? std::optional(stamp_) : std::nullopt;
    return arrange_date() ? std::optional(stamp_) : std::nullopt;
  }

 private:
  bool take_token() {
    const char c = rest_.front();
    if (is_digit(c)) return take_number();
    if (is_date_word_part(c)) return take_word();
    if (c == '(' || c == '[') return !take_until(rest_, c == '(' ? ")" : "]").empty();  // a zone's name
    rest_.remove_prefix(1);
    if (stamp_.has_time && !numbers_.empty() && (c == '+' || c == '-')) return take_offset(c == '-' ? -1 : 1);
    return contains(" ,./-:_'", {&c, 1});
  }

  bool take_number() {
    const std::string_view digits = take_while(rest_, is_digit);
    const bool has_date = numbers_.size() + (month_ > 0 ? 1 : 0) == 3;
    const bool clock_follows = rest_.starts_with(':') || (has_date && rest_.starts_with('.'));
    if (!stamp_.has_time && digits.size() <= 2 && clock_follows) return take_clock(digits);
    if (!stamp_.has_time && has_date && (digits.size() == 4 || digits.size() == 6)) {
      return set_time(digits.substr(0, 2), digits.substr(2, 2), digits.substr(4));
    }
    if (numbers_.empty() && digits.size() == 8) {
      numbers_ = {digits.substr(0, 4), digits.substr(4, 2), digits.substr(6)};
    } else {
      numbers_.push_back(digits);
    }
    return numbers_.back().size() <= 4;
  }

  bool take_clock(std::string_view hours) {
    const char mark = rest_.front();
    rest_.remove_prefix(1);
    const std::string_view minutes = take_while(rest_, is_digit);
    if (!rest_.starts_with(mark)) return set_time(hours, minutes, {});
    rest_.remove_prefix(1);
    return set_time(hours, minutes, take_while(rest_, is_digit));
  }

  bool set_time(std::string_view hours, std::string_view minutes, std::string_view seconds) {
    hour_ = parse_count(hours).value_or(0);
    const int minute = parse_count(minutes).value_or(60);
    const int second = parse_count(seconds).value_or(0);
    stamp_.has_time = true;
    stamp_.seconds = hour_ * kHour + minute * 60.0 + second;
    if (rest_.size() > 1 && contains(".,:", rest_.substr(0, 1)) && is_digit(rest_[1])) {
      rest_.remove_prefix(1);
      stamp_.seconds += parse_number("." + std::string(take_while(rest_, is_digit))).value_or(0);
    }
    return minute < 60 && second <= 60;
  }

  bool take_offset(int sign) {
    const std::string digits = replace_all(take_while(rest_, [](char c) { return is_digit(c) || c == ':'; }), ":", "");
    const int number = parse_count(digits).value_or(0);
    stamp_.seconds -=
        sign * (digits.size() <= 2 ? number * kHour : (number - number % 100) * 36.0 + number % 100 * 60.0);
    return !digits.empty() && digits.size() <= 4;
  }

  bool take_word() {
    const std::string word = lower_case(trim(take_while(rest_, is_date_word_part)));
    if (stamp_.has_time && is_one_of(word, "am pm a p")) {
      stamp_.seconds += (hour_ % 12 - hour_ + (word[0] == 'p' ? 12 : 0)) * kHour;
      return true;
    }
    if (const auto zone = rank_in(word, "pst pdt mst mdt cst cdt est edt gmt bst cet cest eet eest")) {
      constexpr std::array<int, 14> kOffsets = {-8, -7, -7, -6, -6, -5, -5, -4, 0, 1, 1, 2, 2, 3};
      stamp_.seconds -= kOffsets[*zone] * kHour;
      return true;
    }
    if (const std::optional<int> month = month_of(word); month && month_ == 0) {
      month_ = *month;
      return true;
    }
    const bool is_other_zone = stamp_.has_time && word.size() <= 4 && word.ends_with('t');
    return word.empty() || is_other_zone ||
           is_one_of(word, "t z utc m st nd rd th at of de um uhr 年 月 日 년 월 일") ||
           is_one_of(word.substr(0, 3), "mon tue wed thu fri sat sun");
  }

  bool arrange_date() {
    if (numbers_.size() != (month_ > 0 ? 2 : 3)) return false;
    const auto number = [&](size_t index) { return parse_count(numbers_[index]).value_or(0); };
    stamp_.has_date = true;
    stamp_.date = {number(0), month_ > 0 ? month_ : number(1), number(numbers_.size() - 1)};
    if (month_ > 0) stamp_.order = Order::kDayFirst;
    if (numbers_[0].size() > 2) stamp_.order = Order::kYearFirst;
    return true;
  }

  std::string_view rest_;
  Timestamp stamp_;
  std::vector<std::string_view> numbers_;
  int month_ = 0;
  int hour_ = 0;
};

/// Counts years from March, so that the leap day comes last.
int day_number(int year, int month, int day) {
  const int years = year - (month <= 2 ? 1 : 0);
  return years * 365 + years / 4 - years / 100 + years / 400 + (153 * ((month + 9) % 12) + 2) / 5 + day;
}

}  // namespace

std::optional<Timestamp> parse_timestamp(std::string_view text) {
  return text.size() > 100 ? std::nullopt : TimestampReader(text).read();
}

std::optional<double> to_seconds(const Timestamp& stamp, Order order) {
  if (!stamp.has_date) return stamp.seconds;
  if (stamp.order != Order::kAuto) order = stamp.order;
  auto [day, month, year] = stamp.date;
  if (order == Order::kMonthFirst) std::swap(day, month);
  if (order == Order::kYearFirst) std::swap(day, year);
  if (year < 100) year += year < 69 ? 2000 : 1900;  // as POSIX's strptime
  if (month < 1 || month > 12 || day < 1) return std::nullopt;
  const int number = day_number(year, month, day);
  if (number >= day_number(year + month / 12, month % 12 + 1, 1)) return std::nullopt;
  return (number - day_number(1970, 1, 1)) * 24 * kHour + stamp.seconds;
}

}  // namespace graphfit::importing
