#pragma once

namespace camelback {

class Workbench;

/// Undo, Redo and Ride Details.
void installEditMenu(Workbench& workbench);
/// Units and theme.
void installDisplayOptions(Workbench& workbench);
void installHelpMenu(Workbench& workbench);

} // namespace camelback
