#pragma once

namespace camelback {

class Workbench;

/// The Score dock, with the switch for the fan of rejected candidates.
void installScoreDock(Workbench& workbench);

} // namespace camelback
