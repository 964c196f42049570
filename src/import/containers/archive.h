#pragma once

#include <vector>

#include "import/containers/zip.h"
#include "import/report.h"

namespace graphfit::importing {

/// The files of an archive that are to be read: those that `sheet` names, or else a guess. Throws InputError if there
/// are none, or if the archive is really a document or a program's project.
std::vector<const Zip::Entry*> choose_files(const Zip& zip, Report& report);

}  // namespace graphfit::importing
