#pragma once

namespace camelback {

class Workbench;

/// Shows the document in the viewport, and adds playback, cameras, and the export of stills and
/// videos.
void installView(Workbench& workbench);

} // namespace camelback
