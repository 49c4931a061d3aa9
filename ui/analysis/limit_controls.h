#pragma once

namespace camelback {

class Workbench;

/// Adds the commands that load, save and restore the limits to the Analyse menu, and to the Checks
/// panel beneath the name of the limits in force.
void addLimitControls(Workbench& workbench);

} // namespace camelback
