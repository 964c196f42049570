#include "model/settings/rows.h"

namespace graphfit {

void add_flow_settings(std::vector<Setting>& table) {
  using S = FlowSettings;
  SettingRows rows(table, &Settings::flow, "Flows", Stage::kLayout);
  rows.choice(&S::edges, {"edges", "Edge style", "Curves, or right angles with a port for each edge or one for all."},
              {"curved", "orthogonal", "orthogonal-shared"});
}

}  // namespace graphfit
