#pragma once

#include <optional>
#include <string_view>

namespace graphfit::math {

/// Decides the space round an atom, as in TeX (Knuth, The TeXbook, chapter 18).
enum class Role { kOrdinary, kOperator, kBinary, kRelation, kOpening, kClosing, kPunctuation };

struct Symbol {
  std::string_view text;
  Role role = Role::kOrdinary;
  bool italic = false;
};

/// For a command such as `\cdot`, or a character such as `+`.
std::optional<Symbol> find_symbol(std::string_view token);

/// In ems, for a command such as `\,`.
std::optional<double> find_space(std::string_view token);

/// The double-struck form of C, N, Q, R or Z.
std::optional<std::string_view> double_struck(std::string_view letter);

}  // namespace graphfit::math
