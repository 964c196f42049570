#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/report.h"

/// Some files hold several things to choose from with the setting `sheet`: sheets, files, matrices or networks.
namespace graphfit::importing {

struct Parts {
  std::string file;
  /// Such as "sheet".
  std::string_view noun;
  std::vector<std::string> names;
  /// Whether several can be read together, as `a + b` or `all`.
  bool can_join = false;

  /// One without a name of its own is called by its number.
  void add(std::string_view name);
};

/// The parts that the setting names, which are reported as chosen; none if it names no part of this file.
std::vector<size_t> wanted_parts(const Parts& parts, Report& report);

/// Reports a guess: with a warning if there are `rivals` that might as well be meant, and else with a note.
void report_guessed_parts(const Parts& parts, const std::vector<size_t>& guess, const std::vector<size_t>& rivals,
                          Report& report);

/// The part that the setting names, or else the first.
size_t choose_part(const Parts& parts, Report& report);

/// A part called `edges` or the like and one called `nodes` or the like, if there is just one of each; else none.
std::vector<size_t> edges_and_vertices(const Parts& parts);

/// Throws UsageError if files had parts and the setting names none of them.
void check_part_was_found(const ImportReport& report, std::string_view setting);

}  // namespace graphfit::importing
