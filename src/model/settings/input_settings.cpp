#include "model/settings/rows.h"

namespace graphfit {

void add_input_settings(std::vector<Setting>& table) {
  using S = InputSettings;
  SettingRows rows(table, &Settings::input, "Input", Stage::kImport);
  rows.choice(&S::directed, {"directed", "Directed", "Whether edges have a direction. auto follows the file."},
              {"auto", "yes", "no"});
}

}  // namespace graphfit
