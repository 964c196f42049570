#pragma once

#include "model/import_report.h"
#include "project/stored_value.h"

/// The import report as a part of the project file.
namespace graphfit {

nlohmann::json report_json(const ImportReport& report);

/// Throws InputError.
ImportReport read_report(const StoredValue& stored);

}  // namespace graphfit
