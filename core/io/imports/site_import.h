#pragma once

#include "core/io/imports/file_axes.h"
#include "core/math/progress.h"
#include "core/project/project.h"

#include <variant>

namespace camelback {

constexpr auto heightMapExtensions = std::to_array<std::string_view>({".png", ".r16", ".raw"});
constexpr auto groundExtensions =
    std::to_array<std::string_view>({".asc", ".tif", ".tiff", ".las", ".laz", ".xml", ".landxml"});
constexpr auto pictureExtensions =
    std::to_array<std::string_view>({".png", ".jpg", ".jpeg", ".tif", ".tiff"});
constexpr Range heightMapWidthRange{1.0, 100'000.0};
constexpr Range heightMapReliefRange{0.01, 10'000.0};

constexpr double usualMapRelief = 30.0;
/// The topics under which a report gives those, if the file needed them.
constexpr std::string_view mapWidthTopic = "Map width";
constexpr std::string_view mapReliefTopic = "Map relief";

enum class SiteFile { Terrain, Boundary, Obstacle, PlanImage };

/// Round the project's boundary, track and guide, with `siteCropMargin` to spare.
struct CropToSite {};
constexpr double siteCropMargin = 150.0;
/// In the file's own eastings and northings, or longitudes and latitudes.
struct CropInFile {
    PlanBox box;
};
/// In the coordinates of `Survey::origin`.
struct CropOnMap {
    PlanBox box;
};
/// The part of a large ground or picture to keep.
using Crop = std::variant<CropToSite, CropInFile, CropOnMap>;

/// What is left empty is taken from the file, or judged, or assumed.
struct SiteImportOptions {
    CoordinateOptions coordinates;
    std::size_t lineIndex = 0;       ///< Among the file's lines or surfaces, largest first.
    std::optional<double> mapWidth;  ///< Metres from the west edge of a height map to its east.
    std::optional<double> mapRelief; ///< Metres from its black to its white.
    std::optional<Crop> crop;
};

struct SiteImport {
    Project project;
    ImportReport report;
};

/// Whether the extension is a height map's, or one that only ground has.
bool isHeightMapFile(const std::filesystem::path& path);
bool isTerrainGridFile(const std::filesystem::path& path);
/// Whether the file is a TIFF, or has a world file beside it that says where it lies.
bool isPlacedPictureFile(const std::filesystem::path& path);
/// Terrain or a plan image, for a file that can hardly be anything else. It may look inside.
std::optional<SiteFile> evidentKindOf(const std::filesystem::path& path);

// Each gives `project` with the file's content, where it was surveyed if that is on the project's
// site, or else about the origin. Each throws `Error`, naming the path and the cause.

/// From a grid, a height map, a point cloud, a surface, a mesh, or the points of any file of lines.
SiteImport importTerrain(const std::filesystem::path& path, const SiteImportOptions& options,
                         Project project);

/// From a polygon in any file of lines, or a mesh's outline.
SiteImport importBoundary(const std::filesystem::path& path, const SiteImportOptions& options,
                          Project project);

/// From a mesh; it is added to those there are.
SiteImport importObstacle(const std::filesystem::path& path, const SiteImportOptions& options,
                          Project project);

/// Whichever of the three `kind` names, or a picture that is laid where its file says.
SiteImport importSiteFile(SiteFile kind, const std::filesystem::path& path,
                          const SiteImportOptions& options, Project project,
                          const Progress& progress = {});

} // namespace camelback
