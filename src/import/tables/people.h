#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/report.h"

namespace graphfit::importing {

/// One mention of an author, or of a keyword.
struct Member {
  /// What the vertex is called, unless it has a namesake.
  std::string name;
  /// These tell namesakes apart, where the export has them. The id is an ORCID or the like.
  std::string full_name{};
  std::string id{};
};

/// `Euler, L. (leonhard@example.org)` gives `Euler, L.`. So does a postal address in brackets, if `postal_too`; it is
/// known by its comma or semicolon. An address alone stays. The text may hold several names.
std::string without_addresses(std::string_view names, bool postal_too);

/// A name for each of the distinct mentions, equal for those of one person. One id is one person. Mentions of one name
/// are one person unless their ids or their full names contradict each other. `counts` says how often each occurs.
std::vector<std::string> names_of_people(const std::vector<Member>& mentions, const std::vector<size_t>& counts,
                                         Report& report);

}  // namespace graphfit::importing
