#pragma once

class QAction;

namespace camelback {

class Workbench;

/// Puts a notice on the tool bar whenever the ride does not have all of its settings, which names
/// them and what stopped the bending, and offers `generate`.
void installOutdatedNotice(Workbench& workbench, QAction* generate);

} // namespace camelback
