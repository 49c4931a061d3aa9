#pragma once

class QString;

namespace camelback {

class Workbench;

/// Where an imported track goes.
enum class ImportInto { NewProject, OpenProject };

/// Shows what the file would give, lets each guess and the destination be changed, and imports it
/// as one undo step. It returns at once.
void openTrackImport(Workbench& workbench, const QString& path, ImportInto into);

} // namespace camelback
