#pragma once

namespace camelback {

class Workbench;

/// Undo, Redo and Ride Details.
void installEditMenu(Workbench& workbench);

} // namespace camelback
