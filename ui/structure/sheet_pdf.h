#pragma once

#include "core/io/sheets/drawing_sheet.h"
#include "core/math/progress.h"

#include <QString>

#include <span>
#include <string>

namespace camelback {

/// The bytes of a PDF with an A3 page for each sheet, true to size. It may run on any thread.
std::string pdfOfSheets(std::span<const DrawingSheet> sheets, const QString& title,
                        const Progress& progress);

} // namespace camelback
