#pragma once

#include "core/io/imports/file_axes.h"
#include "core/project/project.h"

namespace camelback {

constexpr auto heightMapExtensions = std::to_array<std::string_view>({".png", ".r16", ".raw"});
constexpr Range heightMapWidthRange{1.0, 100'000.0};
constexpr Range heightMapReliefRange{0.01, 10'000.0};

constexpr double usualMapRelief = 30.0;

enum class SiteFile { Terrain, Boundary, Obstacle };

/// What is left empty is taken from the file, or judged, or assumed.
struct SiteImportOptions {
    CoordinateOptions coordinates;
    std::size_t lineIndex = 0;       ///< For a boundary: among the file's lines, longest first.
    std::optional<double> mapWidth;  ///< Metres from the west edge of a height map to its east.
    std::optional<double> mapRelief; ///< Metres from its black to its white.
};

struct SiteImport {
    Project project;
    ImportReport report;
};

/// Whether the extension is a height map's, or a height map's or an ESRI grid's.
bool isHeightMapFile(const std::filesystem::path& path);
bool isTerrainGridFile(const std::filesystem::path& path);

// Each gives `project` with the file's content, where it was surveyed if that is on the project's
// site, or else about the origin. Each throws `Error`, naming the path and the cause.

/// From an ESRI ASCII grid, a height map, a mesh, or the points of any file of lines.
SiteImport importTerrain(const std::filesystem::path& path, const SiteImportOptions& options,
                         Project project);

/// From a polygon in any file of lines, or a mesh's outline.
SiteImport importBoundary(const std::filesystem::path& path, const SiteImportOptions& options,
                          Project project);

/// From a mesh; it is added to those there are.
SiteImport importObstacle(const std::filesystem::path& path, const SiteImportOptions& options,
                          Project project);

/// Whichever of the three `kind` names.
SiteImport importSiteFile(SiteFile kind, const std::filesystem::path& path,
                          const SiteImportOptions& options, Project project);

} // namespace camelback
