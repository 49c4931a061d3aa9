#pragma once

namespace camelback {

class Workbench;

/// The Site Plan dock, and the site's boundary in the viewport.
void installSite(Workbench& workbench);

} // namespace camelback
