#pragma once

class QString;

namespace camelback {

class Workbench;

enum class SiteFile;

/// Shows the site as it would be with the file, lets each guess be changed, and imports it as one
/// undo step. It returns at once.
void openSiteImport(Workbench& workbench, SiteFile kind, const QString& path);

} // namespace camelback
