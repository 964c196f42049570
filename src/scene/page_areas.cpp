#include "scene/page_areas.h"

namespace graphfit {

Box drawing_area(const Graph& /*graph*/, const Settings& settings) { return page_of(settings.page).within_margins(); }

}  // namespace graphfit
