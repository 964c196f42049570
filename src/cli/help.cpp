#include "cli/help.h"

#include "cli/edit_flags.h"
#include "cli/highlight_flags.h"
#include "model/settings/table.h"

namespace graphfit::cli {
namespace {

std::string entry(std::string_view name, std::string_view value, std::string_view help) {
  return "  --" + std::string(name) + (value.empty() ? "" : " ") + std::string(value) + "\n      " + std::string(help) +
         "\n";
}

std::string entries(std::span<const Flag> flags) {
  std::string text;
  for (const Flag& flag : flags) text += entry(flag.name, flag.value, flag.help);
  return text;
}

std::string entry(const Setting& setting) {
  const std::string standard = setting.get(Settings{});
  const std::string values = "<" + accepted_values(setting) + ">" + (standard.empty() ? "" : "  default: " + standard);
  return entry(setting.name, values, setting.help);
}

}  // namespace

std::string help_text() {
  std::string text =
      "usage: graphfit INPUT... [flags]\n\n"
      "Draws the heaviest part of a graph that can be read on one page. Several inputs form one graph; - is standard\n"
      "input. Lengths take mm, cm, in or pt. A switch is --name, --name off or --no-name.\n"
      "Exit status: 0, or 1 for bad input, or 2 for bad usage.\n\nCommand\n" +
      entries(command_flags()) + "\nOverruling the layout (by id or label; each may be repeated)\n" +
      entries(edit_flags()) + "\nHighlights (likewise)\n" + entries(highlight_flags());
  std::string_view group;
  for (const Setting& setting : settings_table()) {
    if (setting.group != group) text += "\n" + std::string(setting.group) + "\n";
    group = setting.group;
    text += entry(setting);
  }
  return text;
}

}  // namespace graphfit::cli
