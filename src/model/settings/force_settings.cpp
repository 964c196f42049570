#include "model/settings/rows.h"

namespace graphfit {

void add_force_settings(std::vector<Setting>& table) {
  using S = ForceSettings;
  SettingRows rows(table, &Settings::forces, "Networks by the paper's method", Stage::kLayout);
  rows.number(&S::c_pre,
              {"c-pre", "Preprocessing", "c_pre: the larger it is, the more light vertices are dropped at once."},
              {0, 10});
}

}  // namespace graphfit
