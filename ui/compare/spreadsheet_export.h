#pragma once

#include "core/io/text/csv_writer.h"

#include <QString>

#include <functional>

namespace camelback {

class Workbench;

/// Asks where, and saves the CSV that `table` gives in the style that this system's spreadsheets
/// read.
void askToSaveSpreadsheet(Workbench& workbench, const QString& title, const QString& name,
                          const std::function<std::string(CsvStyle)>& table);

} // namespace camelback
