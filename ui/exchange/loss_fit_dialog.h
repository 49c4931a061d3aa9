#pragma once

namespace camelback {

class Workbench;

/// The command that fits friction and drag, and the offer of it whenever the train stops short.
void installLossFit(Workbench& workbench);

} // namespace camelback
