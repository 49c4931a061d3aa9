#pragma once

namespace camelback {

class Workbench;

/// Plugs every feature into the window.
void installFeatures(Workbench& workbench);

} // namespace camelback
