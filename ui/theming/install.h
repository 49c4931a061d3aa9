#pragma once

namespace camelback {

class Workbench;

/// Adds the Theming panel's controls and the viewport tools behind them.
void installTheming(Workbench& workbench);

} // namespace camelback
