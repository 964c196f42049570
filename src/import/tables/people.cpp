#include "import/tables/people.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

#include "base/utf8.h"
#include "import/text/text_list.h"
#include "import/text/unicode.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

using NameParts = std::vector<std::u32string>;

/// Bounds the time for a name that thousands share.
constexpr size_t kMostNamesakesCompared = 2000;

NameParts parts_of_name(std::string_view name) {
  NameParts parts(1);
  for (size_t at = 0; at < name.size();) {
    const char32_t c = next_character(name, at);
    if (c != ' ' && c != '.' && c != ',' && c != '-') {
      parts.back() += small_letter(c);
    } else if (!parts.back().empty()) {
      parts.emplace_back();
    }
  }
  if (parts.back().empty()) parts.pop_back();
  return parts;
}

/// What the full name says beyond the name: `Yang` of `Lin, Yang` and `Lin Y.`.
NameParts given_names(const Member& mention) {
  const size_t comma = mention.full_name.find(',');
  NameParts given = parts_of_name(std::string_view(mention.full_name).substr(comma == kNowhere ? 0 : comma));
  const NameParts known = parts_of_name(mention.name);
  std::erase_if(given, [&](const std::u32string& part) {
    return (part.size() > 1 && std::find(known.begin(), known.end(), part) != known.end()) || part == U"jr";
  });
  return given;
}

/// Some databases drop accents, so an accented Latin letter may be any.
bool are_alike(std::u32string_view one, std::u32string_view other) {
  return std::equal(one.begin(), one.end(), other.begin(), other.end(), [](char32_t a, char32_t b) {
    return a == b || (std::min(a, b) < 0x80 && std::max(a, b) >= 0xC0 && std::max(a, b) < 0x250);
  });
}

std::u32string run_together(const NameParts& parts) {
  std::u32string letters;
  for (const std::u32string& part : parts) letters += part;
  return letters;
}

/// `Ana` may be `A.` and `Ana Maria`, and `Xiao-Ming` may be `Xiaoming`; `Yu` is not `Yun`.
bool may_be_one(const NameParts& one, const NameParts& other) {
  for (size_t part = 0; part < std::min(one.size(), other.size()); ++part) {
    const size_t length = std::min(one[part].size(), other[part].size()) == 1 ? 1 : kNowhere;
    if (!are_alike(std::u32string_view(one[part]).substr(0, length),
                   std::u32string_view(other[part]).substr(0, length)))
      return are_alike(run_together(one), run_together(other));
  }
  return true;
}

class Register {
 public:
  Register(const std::vector<Member>& mentions, const std::vector<size_t>& counts)
      : mentions_(mentions), counts_(counts), person_of_(mentions.size()) {
    for (const Member& mention : mentions) given_.push_back(given_names(mention));
    // People are created from the most complete mentions first, so the order of the rows does not matter.
    std::vector<size_t> letters;
    for (const NameParts& given : given_) letters.push_back(run_together(given).size());
    std::vector<int> order(mentions.size());
    std::iota(order.begin(), order.end(), 0);
    const auto rank = [&](int index) {
      const Member& mention = mentions[index];
      return std::tuple(mention.id.empty(), -static_cast<int64_t>(letters[index]), std::string_view(mention.name),
                        std::string_view(mention.full_name), std::string_view(mention.id));
    };
    std::sort(order.begin(), order.end(), [&](int one, int other) { return rank(one) < rank(other); });
    for (const int mention : order) enter(mention);
  }

  std::vector<std::string> names(Report& report) const {
    std::map<std::string, int> bearers;
    for (const Person& person : people_) ++bearers[plain_spelling(mentions_[person.commonest].name)];
    std::vector<std::string> names;
    std::map<std::string, int> uses;
    std::vector<std::string> namesakes;
    for (const Person& person : people_) {
      const std::string& name = mentions_[person.commonest].name;
      const std::string& full_name = mentions_[person.founder].full_name;
      const bool is_shared = bearers[plain_spelling(name)] > 1;
      ++uses[names.emplace_back(is_shared && !full_name.empty() ? full_name : name)];
    }
    NamePool taken;
    for (size_t index = 0; index < people_.size(); ++index) {
      const Person& person = people_[index];
      std::string& name = names[index];
      const std::string& id = mentions_[person.founder].id;
      if (uses[name] > 1 && !id.empty()) name += " (" + id + ")";
      while (taken.find(name)) name += " (" + std::to_string(index + 1) + ")";
      taken.intern(name);
      if (bearers[plain_spelling(mentions_[person.commonest].name)] > 1) namesakes.push_back(name);
    }
    tell(namesakes, report);
    std::vector<std::string> by_mention;
    by_mention.reserve(person_of_.size());
    for (const int person : person_of_) by_mention.push_back(names[person]);
    return by_mention;
  }

 private:
  /// By their mentions.
  struct Person {
    int founder = 0;
    int commonest = 0;
    bool has_other_names = false;
  };

  /// A number from one database and an ORCID from another may be one person's.
  bool may_be(const Person& person, int mention) const {
    const std::string& id = mentions_[mention].id;
    const std::string& known = mentions_[person.founder].id;
    if (!id.empty() && all_digits(id) == all_digits(known)) return false;
    return may_be_one(given_[mention], given_[person.founder]);
  }

  /// A mention that could be several people is none of them.
  std::optional<int> only_match(const std::vector<int>& namesakes, int mention) const {
    std::vector<int> matches(namesakes.begin(),
                             namesakes.begin() + std::min<ptrdiff_t>(std::ssize(namesakes), kMostNamesakesCompared));
    std::erase_if(matches, [&](int person) { return !may_be(people_[person], mention); });
    if (matches.size() == 1) return matches[0];
    std::erase_if(matches, [&](int person) {
      return !are_alike(run_together(given_[people_[person].founder]), run_together(given_[mention]));
    });
    if (matches.size() == 1) return matches[0];
    std::erase_if(matches, [&](int person) { return !mentions_[people_[person].founder].id.empty(); });
    return matches.empty() ? std::nullopt : std::optional(matches[0]);
  }

  void enter(int mention) {
    const Member& member = mentions_[mention];
    std::vector<int>& namesakes = bearers_[plain_spelling(member.name)];
    const auto known = by_id_.find(member.id);
    std::optional<int> index = known != by_id_.end() ? known->second : only_match(namesakes, mention);
    if (!index) {
      index = static_cast<int>(people_.size());
      people_.push_back({mention, mention});
    }
    if (!member.id.empty()) by_id_.emplace(member.id, *index);
    if (listed_.emplace(&namesakes, *index).second) namesakes.push_back(*index);
    Person& person = people_[person_of_[mention] = *index];
    person.has_other_names |= member.name != mentions_[person.founder].name && !member.id.empty();
    if (counts_[mention] > counts_[person.commonest]) person.commonest = mention;
  }

  void tell(std::vector<std::string> namesakes, Report& report) const {
    if (!namesakes.empty()) {
      std::sort(namesakes.begin(), namesakes.end());
      report.note("Kept " + counted(namesakes.size(), "namesake") + " apart by their ids or full names, such as " +
                  in_quotes(namesakes[0]) + ".");
    }
    const size_t joined =
        std::count_if(people_.begin(), people_.end(), [](const Person& person) { return person.has_other_names; });
    if (joined > 0) report.note("Joined the spellings of " + counted(joined, "name") + " that have one id.");
  }

  const std::vector<Member>& mentions_;
  const std::vector<size_t>& counts_;
  std::vector<NameParts> given_;
  std::vector<Person> people_;
  std::vector<int> person_of_;
  std::map<std::string, std::vector<int>> bearers_;
  std::set<std::pair<const std::vector<int>*, int>> listed_;
  std::map<std::string_view, int> by_id_;
};

/// Past the bracket that closes the one at `open`.
size_t end_of_bracket(std::string_view text, size_t open) {
  const char closing = text[open] == '(' ? ')' : text[open] == '[' ? ']' : '>';
  int depth = 0;
  for (size_t at = open; at < text.size(); ++at) {
    depth += text[at] == text[open] ? 1 : text[at] == closing ? -1 : 0;
    if (depth == 0) return at + 1;
  }
  return kNowhere;
}

}  // namespace

std::string without_addresses(std::string_view names, bool postal_too) {
  if (!contains(names, "@") && !(postal_too && contains(names, "("))) return std::string(names);
  std::string kept;
  bool has_closing = true;
  for (size_t at = 0; at < names.size();) {
    const bool opens = has_closing && contains("([<", names.substr(at, 1));
    size_t end = opens ? end_of_bracket(names, at) : names.find_first_of(" ,;|([<", at);
    if (opens && end == kNowhere) has_closing = false;
    end = opens && !has_closing ? at + 1 : std::clamp(end, at + 1, names.size());
    const std::string_view piece = names.substr(at, end - at);
    const size_t sign = piece.find('@');
    const bool is_address = (sign != kNowhere && sign > 0 && contains(piece.substr(sign), ".")) ||
                            (postal_too && piece[0] == '(' && piece.find_first_of(",;") != kNowhere);
    const size_t last = is_address ? kept.find_last_not_of(' ') : kNowhere;
    if (last != kNowhere && !contains(",;|'\"", kept.substr(last, 1)) && !kept.ends_with(" and ")) {
      kept.resize(last + 1);
    } else {
      kept += piece;
    }
    at = end;
  }
  return kept;
}

std::vector<std::string> names_of_people(const std::vector<Member>& mentions, const std::vector<size_t>& counts,
                                         Report& report) {
  const auto says_more = [](const Member& mention) { return !mention.full_name.empty() || !mention.id.empty(); };
  if (std::any_of(mentions.begin(), mentions.end(), says_more)) return Register(mentions, counts).names(report);
  std::vector<std::string> names;
  names.reserve(mentions.size());
  for (const Member& mention : mentions) names.push_back(mention.name);
  return names;
}

}  // namespace graphfit::importing
