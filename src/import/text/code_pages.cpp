#include "import/text/code_pages.h"

#include <array>

#include "import/text/words.h"

namespace graphfit::importing {
namespace {

using Encoding = InputSettings::Encoding;

/// Bytes 0x80 to 0xFF of each Encoding after kAuto.
constexpr std::array<std::u16string_view, 4> kUpperHalves = {
    u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿"
    u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ",
    u"€\uFFFD‚\uFFFD„…†‡\uFFFD‰Š‹ŚŤŽŹ\uFFFD‘’“”•–—\uFFFD™š›śťžź\u00A0ˇ˘Ł¤Ą¦§¨©Ş«¬\u00AD®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľż"
    u"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙",
    u"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\uFFFD™љ›њќћџ\u00A0ЎўЈ¤Ґ¦§Ё©Є«¬\u00AD®Ї°±Ііґµ¶·ё№є»јЅѕї"
    u"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя",
    u"ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø"
    u"¿¡¬√ƒ≈∆«»…\u00A0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uF8FFÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ",
};

}  // namespace

char32_t code_page_character(Encoding page, char byte) {
  const auto code = static_cast<unsigned char>(byte);
  return code < 0x80 ? code : kUpperHalves[static_cast<size_t>(page) - 1][code - 0x80];
}

Encoding declared_code_page(std::string_view text) {
  const std::string start = lower_case(text.substr(0, 400));
  std::string_view rest = start;
  take_until(rest, start.starts_with("<?xml") ? "encoding" : "charset");
  rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of(" =\"'")));
  const std::string name = name_key(rest.substr(0, rest.find_first_of(" \"';,]\n")));
  if (is_one_of(name, "windows1252 cp1252 iso88591 latin1")) return Encoding::kWindows1252;
  if (is_one_of(name, "windows1250 cp1250")) return Encoding::kWindows1250;
  if (is_one_of(name, "windows1251 cp1251")) return Encoding::kWindows1251;
  return is_one_of(name, "macintosh macroman") ? Encoding::kMacintosh : Encoding::kAuto;
}

}  // namespace graphfit::importing
