#pragma once

namespace camelback {

class Workbench;

/// The tools that shape a track, their dock, and the Track menu's commands.
void installEdit(Workbench& workbench);

} // namespace camelback
