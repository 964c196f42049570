// The exports, with their fonts, as a module of their own: the page unpacks it only when one is asked for.
#include <emscripten/bind.h>

#include "engine/drawing_exports.h"
#include "worker/bytes.h"

namespace graphfit {
namespace {

val export_job(const val& project, const std::string& format, const val& on_progress, const val& on_warning) {
  return outcome_of([&] {
    Exported exported = write_drawing_export(export_named(format), take_project(project),
                                             {.on_progress = [&](double share) { on_progress(share); }});
    if (!exported.warning.empty()) on_warning(exported.warning);
    return std::move(exported.bytes);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(exporter) { emscripten::function("write", export_job); }

}  // namespace graphfit
