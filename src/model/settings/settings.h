#pragma once

#include "model/settings/counting_settings.h"
#include "model/settings/detail_settings.h"
#include "model/settings/flow_settings.h"
#include "model/settings/force_settings.h"
#include "model/settings/input_settings.h"
#include "model/settings/label_settings.h"
#include "model/settings/layout_settings.h"
#include "model/settings/page_settings.h"
#include "model/settings/style_settings.h"

namespace graphfit {

/// A default-constructed value holds the defaults. settings_table() describes every field.
struct Settings {
  InputSettings input;
  PageSettings page;
  LabelSettings labels;
  LayoutSettings layout;
  StyleSettings style;
  ForceSettings forces;
  FlowSettings flow;
  DetailSettings detail;
  CountingSettings counting;
  bool operator==(const Settings&) const = default;
};

}  // namespace graphfit
