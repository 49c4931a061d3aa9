#pragma once

#include "core/io/lines/line_file.h"

namespace camelback {

/// Whether the extension is that of a shapefile, a GeoPackage, a KMZ archive or a workbook.
bool isPackedLineFile(const std::filesystem::path& path);

/// Reads one through the reader program. Its lines are as the file has them, not yet joined.
LineFile readPackedLines(const std::filesystem::path& path,
                         const std::optional<std::string>& columns, const Progress& progress);

} // namespace camelback
