#pragma once

#include "cli/arguments.h"

namespace graphfit::cli {

/// The flags that overrule the layout. They name vertices by id or label.
std::span<const Flag> edit_flags();

/// For these flags and the highlights. Throws UsageError.
void apply_edit(Project& project, const Assignment& flag);

/// The flag's value, from 1 to `most`. Throws UsageError.
int whole_number(const Assignment& flag, int most);

}  // namespace graphfit::cli
