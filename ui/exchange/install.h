#pragma once

namespace camelback {

class Workbench;

/// Imports of tracks and sites, exports, and the fitting of friction and drag.
void installExchange(Workbench& workbench);

} // namespace camelback
