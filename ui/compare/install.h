#pragma once

namespace camelback {

class Workbench;

/// The Compare dock, and File > Survey Tracks.
void installCompare(Workbench& workbench);

} // namespace camelback
