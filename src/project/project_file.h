#pragma once

#include <string>
#include <string_view>

#include "model/project.h"

namespace graphfit {

/// Whether the bytes claim to be a project file, of whatever version.
bool is_project_file(std::string_view bytes);

std::string write_project(const Project& project);

/// Throws InputError, naming the file, if it is damaged or from a newer version.
Project read_project(std::string_view file_name, std::string_view bytes);

}  // namespace graphfit
