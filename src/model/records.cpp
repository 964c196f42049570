#include "model/records.h"

namespace graphfit {

size_t row_count(const Records& records, RecordColumn::Of of) {
  switch (of) {
    case RecordColumn::Of::kEdges:
      return records.edges.size();
    case RecordColumn::Of::kTraces:
      return records.traces.steps.size();
    case RecordColumn::Of::kSteps:
      return records.traces.steps.entries.size();
    case RecordColumn::Of::kGroups:
      return records.groups.size();
    case RecordColumn::Of::kMembers:
      return records.groups.entries.size();
    case RecordColumn::Of::kVertices:
      break;
  }
  return records.ids.size();
}

}  // namespace graphfit
