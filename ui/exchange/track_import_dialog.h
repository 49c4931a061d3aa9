#pragma once

class QString;

namespace camelback {

class Workbench;

/// Shows what the file would give, lets each guess be changed, and imports it as one undo step.
/// It returns at once.
void openTrackImport(Workbench& workbench, const QString& path);

} // namespace camelback
