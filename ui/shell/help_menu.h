#pragma once

namespace camelback {

class Workbench;

/// The manual, the list of shortcuts, the log's folder and About.
void installHelpMenu(Workbench& workbench);

} // namespace camelback
