#pragma once

namespace camelback {

class Workbench;

/// The window's own menu entries, a file each.

/// Undo, Redo and Ride Details.
void installEditMenu(Workbench& workbench);
/// Units and theme.
void installDisplayOptions(Workbench& workbench);
void installHelpMenu(Workbench& workbench);

} // namespace camelback
