#pragma once

namespace camelback {

class Workbench;

/// The Compare dock, and the export of its rides as a survey kit.
void installCompare(Workbench& workbench);

} // namespace camelback
