#pragma once

#include <emscripten/val.h>

#include "worker/bytes.h"

/// The object that web/host.js makes. Only this folder calls it.
namespace graphfit::browser {

const emscripten::val& host();

}  // namespace graphfit::browser
