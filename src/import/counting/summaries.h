#pragma once

#include "import/counting/naming.h"
#include "model/overview.h"
#include "model/records.h"

namespace graphfit::importing {

/// The column must be one that a condition can ask about.
ColumnSummary summary_of(const Records& records, const Naming& naming, const RecordColumn& column);

}  // namespace graphfit::importing
