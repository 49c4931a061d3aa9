#pragma once

namespace camelback {

class Workbench;

// The parts of the view feature, a file each.

/// Play, step, speed and looping, in the Ride menu and beneath the viewport.
void installTransport(Workbench& workbench);
/// Views, ride cameras, the choice of seat and performance mode.
void installCameraControls(Workbench& workbench);
/// Export Still and Export Video.
void installPictureExports(Workbench& workbench);

} // namespace camelback
