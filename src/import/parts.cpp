#include "import/parts.h"

#include <algorithm>
#include <numeric>

#include "base/errors.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

constexpr std::string_view kPartJoint = " + ";

std::string_view without_folders(std::string_view path) { return path.substr(path.rfind('/') + 1); }

std::optional<size_t> find_part(const std::vector<std::string>& names, std::string_view wanted) {
  auto found = std::find(names.begin(), names.end(), wanted);
  if (found == names.end()) {
    found = std::find_if(names.begin(), names.end(), [&](std::string_view name) {
      return same_word(trim(name), trim(wanted)) || same_word(without_folders(name), wanted);
    });
  }
  if (found != names.end()) return found - names.begin();
  const size_t number = parse_count(wanted).value_or(0);
  return number >= 1 && number <= names.size() ? std::optional(number - 1) : std::nullopt;
}

std::vector<size_t> find_parts(const std::vector<std::string>& names, std::string_view setting, bool can_join) {
  if (is_auto(setting)) return {};
  if (const std::optional<size_t> part = find_part(names, setting)) return {*part};
  if (!can_join) return {};
  std::vector<size_t> found(setting == "all" ? names.size() : 0);
  std::iota(found.begin(), found.end(), 0);
  if (!found.empty()) return found;
  for (const std::string_view wanted : split(setting, kPartJoint)) {
    const std::optional<size_t> part = find_part(names, wanted);
    if (!part) return {};
    if (std::find(found.begin(), found.end(), *part) == found.end()) found.push_back(*part);
  }
  return found;
}

std::string report_parts(const Parts& parts, const std::vector<size_t>& chosen, Report& report) {
  const bool is_all = chosen.size() > 2 && chosen.size() == parts.names.size();
  std::string value = is_all ? "all" : "";
  for (size_t at = 0; !is_all && at < chosen.size(); ++at)
    value.append(at > 0 ? kPartJoint : "").append(parts.names[chosen[at]]);
  std::vector<std::string> options = parts.names;
  if (parts.can_join && options.size() > 1) options.emplace_back("all");
  report.choose("sheet", value, options);
  return value;
}

}  // namespace

void Parts::add(std::string_view name) {
  constexpr size_t kMostCompared = 100;
  const bool is_usable = !is_auto(name) && name != "all" && !all_digits(name) && names.size() < kMostCompared &&
                         std::find(names.begin(), names.end(), name) == names.end();
  names.push_back(is_usable ? valid_utf8(name) : std::to_string(names.size() + 1));
}

std::vector<size_t> wanted_parts(const Parts& parts, Report& report) {
  std::vector<size_t> wanted = find_parts(parts.names, report.settings.sheet, parts.can_join);
  if (!wanted.empty()) report_parts(parts, wanted, report);
  return wanted;
}

void report_guessed_parts(const Parts& parts, const std::vector<size_t>& guess, const std::vector<size_t>& rivals,
                          Report& report) {
  constexpr size_t kMostOffered = 3;
  const std::string value = report_parts(parts, guess, report);
  if (parts.names.size() == guess.size() && rivals.empty()) return;
  const std::string said = parts.file + " holds more than one " + std::string(parts.noun) + ": " + listed(parts.names) +
                           ". Read " + (value == "all" ? "them all as one" : in_quotes(value)) + ".";
  if (rivals.empty()) return report.note(said + " Set sheet for another.");
  std::vector<ImportFix> fixes = {{"sheet", value, "Keep " + in_quotes(value)}};
  for (size_t at = 0; at < std::min(rivals.size(), kMostOffered); ++at)
    fixes.push_back({"sheet", parts.names[rivals[at]], "Read " + in_quotes(parts.names[rivals[at]])});
  if (parts.can_join && guess.size() == 1) {
    std::string together = value;
    for (const size_t rival : rivals) together.append(kPartJoint).append(parts.names[rival]);
    fixes.push_back({"sheet", rivals.size() + 1 == parts.names.size() ? "all" : together, "Read them as one graph"});
  }
  report.warn(said, std::move(fixes));
}

size_t choose_part(const Parts& parts, Report& report) {
  if (parts.names.size() < 2) return 0;
  if (const std::vector<size_t> wanted = wanted_parts(parts, report); !wanted.empty()) return wanted.front();
  std::vector<size_t> others(parts.names.size() - 1);
  std::iota(others.begin(), others.end(), 1);
  report_guessed_parts(parts, {0}, others, report);
  return 0;
}

std::vector<size_t> edges_and_vertices(const Parts& parts) {
  std::vector<size_t> pair;
  for (const std::string_view words : {"edges edge edgelist links connections ties relationships kanten",
                                       "nodes node nodelist vertices elements knoten"}) {
    std::vector<size_t> whole;
    std::vector<size_t> partly;
    for (size_t part = 0; part < parts.names.size(); ++part) {
      std::string_view name = without_folders(parts.names[part]);
      name = name.substr(0, name.rfind('.'));
      if (is_one_of(name_key(name), words)) whole.push_back(part);
      if (is_one_of(name_key(name.substr(name.find_last_of(" _-.[") + 1)), words)) partly.push_back(part);
    }
    if (whole.size() != 1 && partly.size() != 1) return {};
    pair.push_back(whole.size() == 1 ? whole.front() : partly.front());
  }
  return pair[0] == pair[1] ? std::vector<size_t>() : pair;
}

void check_part_was_found(const ImportReport& report, std::string_view setting) {
  for (const ImportChoice& choice : report.choices) {
    if (choice.setting != "sheet" || is_auto(setting)) continue;
    std::vector<std::string> names = choice.options;
    std::erase_if(names, [](const std::string& name) { return name == "all"; });
    if (!find_parts(names, setting, true).empty()) return;
    throw UsageError("sheet is " + in_quotes(setting) + ", which the input does not have. It has " + listed(names) +
                     ".");
  }
}

}  // namespace graphfit::importing
