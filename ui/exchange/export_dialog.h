#pragma once

#include "core/io/exports/export_options.h"

namespace camelback {

class Workbench;

/// Asks what to export, starting from `format`, then where, and writes it in the background.
void runExportDialog(Workbench& workbench, ExportFormat format);

} // namespace camelback
