#pragma once

#include "layout/network/search/pool.h"

namespace graphfit::search {

/// Decides who gets how much of the page: which members stand as heavy, their masses and halos, and the links' fans.
void share_out_room(Pool& pool);

}  // namespace graphfit::search
