#pragma once

namespace camelback {

class Workbench;

/// The View menu's units and theme.
void installDisplayOptions(Workbench& workbench);

} // namespace camelback
