#pragma once

namespace camelback {

class Workbench;

/// The Operations dock, with the blocks and the trains in service in the viewport.
void installOperations(Workbench& workbench);

} // namespace camelback
