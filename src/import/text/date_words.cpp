#include "import/text/date_words.h"

#include "import/text/words.h"

namespace graphfit::importing {
namespace {

/// How the months' names begin in English, German, French, Spanish, Portuguese, Italian, Dutch and Russian.
constexpr std::string_view kMonthBeginnings[] = {"jan jän ene gen янв",
                                                 "feb fév fev фев",
                                                 "mar mär mrz maa mrt мар",
                                                 "apr avr abr апр",
                                                 "may mai mag mei май мая",
                                                 "jun juin giu июн",
                                                 "jul juil lug июл",
                                                 "aug aoû ago авг",
                                                 "sep set сен",
                                                 "oct okt ott out окт",
                                                 "nov ноя",
                                                 "dec dez déc dic дек"};

struct ZoneNames {
  int offset_minutes;
  std::string_view names;
};

constexpr ZoneNames kZones[] = {{-600, "hst"},
                                {-540, "akst"},
                                {-480, "pst akdt"},
                                {-420, "pdt mst"},
                                {-360, "mdt cst"},
                                {-300, "cdt est cot pet"},
                                {-240, "edt ast clt vet"},
                                {-210, "nst"},
                                {-180, "adt art brt clst uyt"},
                                {-150, "ndt"},
                                {0, "z utc ut gmt wet"},
                                {60, "bst cet mez met west wat"},
                                {120, "cest mesz mest eet sast cat"},
                                {180, "eest msk trt eat idt"},
                                {210, "irst"},
                                {240, "gst"},
                                {300, "pkt"},
                                {330, "ist"},
                                {345, "npt"},
                                {420, "ict wib"},
                                {480, "hkt sgt awst myt pht wita"},
                                {540, "jst kst wit"},
                                {570, "acst"},
                                {600, "aest"},
                                {630, "acdt"},
                                {660, "aedt"},
                                {720, "nzst"},
                                {780, "nzdt"}};

}  // namespace

std::optional<int> month_named(std::string_view word) {
  for (int month = 0; month < 12 && word.size() >= 3; ++month) {
    if (!contains(kMonthBeginnings[month], word.substr(0, 3))) continue;
    for (std::string_view starts = kMonthBeginnings[month]; !starts.empty();) {
      if (word.starts_with(take_until(starts, " "))) return month + 1;
    }
  }
  return std::nullopt;
}

bool is_weekday(std::string_view word) {
  return is_one_of(word.substr(0, 3), "mon tue wed thu fri sat sun") ||
         is_one_of(word,
                   "mo di mi do fr sa so dienstag mittwoch donnerstag freitag samstag sonntag "
                   "lundi mardi mercredi jeudi vendredi samedi dimanche lun mer jeu ven sam dim "
                   "lunes martes miércoles jueves viernes sábado domingo "
                   "segunda terça quarta quinta sexta feira "
                   "lunedì martedì mercoledì giovedì venerdì sabato domenica "
                   "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag");
}

std::optional<Zone> zone_named(std::string_view word) {
  for (const ZoneNames& zone : kZones) {
    if (is_one_of(word, zone.names)) return Zone{zone.offset_minutes, is_one_of(word, "ist ast gst")};
  }
  return std::nullopt;
}

}  // namespace graphfit::importing
