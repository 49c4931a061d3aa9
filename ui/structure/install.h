#pragma once

namespace camelback {

class Workbench;

/// The Structure dock, the editing of supports, and the export of drawings.
void installStructure(Workbench& workbench);

} // namespace camelback
