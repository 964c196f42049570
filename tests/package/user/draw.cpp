#include <iostream>

#include "base/errors.h"
#include "engine/engine.h"
#include "model/settings/table.h"

int main() try {
  graphfit::Settings settings;
  graphfit::set_setting(settings, "effort", "quick");
  const graphfit::Project project = graphfit::load({{"cities.csv", "Basel,Berlin,3\nBerlin,Paris,1\n"}}, settings);
  std::cout << graphfit::export_as(graphfit::ExportFormat::kSvg, graphfit::fit(project));
} catch (const graphfit::InputError& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
