#pragma once

#include "app/state/figure.h"
#include "engine/exports.h"

namespace graphfit {

/// Of the figure on the sheet, named after the file that it was read from.
void download(const Figure& figure, const Export& format);

/// As a PNG, of no more pixels than a slide or a message can use.
void copy_image(const Figure& figure);

}  // namespace graphfit
