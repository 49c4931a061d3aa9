#pragma once

#include "core/io/imports/file_axes.h"
#include "core/io/imports/site_import.h"
#include "core/io/reader/reader_process.h"

namespace camelback {

/// One file on its way onto a site.
struct SiteReading {
    const std::filesystem::path& path;
    const SiteImportOptions& options;
    const Progress& progress;
    Project project;
    ImportReport report;
    ReaderProcess reader{progress};
    std::optional<FileMap> map; ///< Once it is settled.

    /// Settles the map. A file that names no system has that of a `.prj` file beside it.
    const FileMap& settleMap(MapClues clues);
    /// As above, and gives `points` of the file in metres and the project's axes.
    std::vector<Vec3> placesOf(const LineFile& file, std::span<const Vec3> points);

    /// What the options keep of `whole`, in the site's coordinates. Throws `Error` if that is
    /// nothing.
    PlanBox cropped(const PlanBox& whole) const;
};

// Each puts the file into the reading's project, and throws `Error` naming the path.
void addTerrain(SiteReading& reading);
void addBoundary(SiteReading& reading);
void addObstacle(SiteReading& reading);
void addPlanImage(SiteReading& reading);

} // namespace camelback
