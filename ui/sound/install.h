#pragma once

namespace camelback {

class Workbench;

/// Plays the ride's sound while the train runs, and adds the mute and the volume.
void installSound(Workbench& workbench);

} // namespace camelback
