#pragma once

#include <cstdint>
#include <string>

#include "engine/engine.h"

/// With files.h, all that the command asks of the machine. src/cli/native answers by POSIX, and src/npm by Node.
namespace graphfit::cli {

/// The engine's fit(), on this system's kind of threads.
Project fit_on_threads(Project project, const FitOptions& options);

/// In characters, or 0 if standard error is not a terminal.
int error_terminal_width();

/// An environment variable, or nothing.
std::string environment(const std::string& name);

/// Of all the process's threads.
double cpu_seconds();

/// The most memory that the process has held.
int64_t peak_bytes();

}  // namespace graphfit::cli
