#include "core/io/files.h"
#include "core/io/imports/site/site_reading.h"
#include "core/io/text/decode.h"

namespace camelback {

bool isHeightMapFile(const std::filesystem::path& path) {
    return std::ranges::count(heightMapExtensions, extensionOf(path)) != 0;
}

bool isTerrainGridFile(const std::filesystem::path& path) {
    return isHeightMapFile(path) || (std::ranges::count(groundExtensions, extensionOf(path)) != 0 &&
                                     extensionOf(path) != ".xml");
}

bool isPlacedPictureFile(const std::filesystem::path& path) {
    const std::string extension = extensionOf(path);
    if (std::ranges::count(pictureExtensions, extension) == 0) {
        return false;
    }
    const auto isBeside = [&path](const std::string& other) {
        std::error_code ignored;
        return std::filesystem::exists(std::filesystem::path(path).replace_extension(other),
                                       ignored);
    };
    const std::array<std::string, 3> worldFiles{
        std::string{'.', extension[1], extension.back(), 'w'}, extension + 'w', ".wld"};
    return extension.starts_with(".tif") || std::ranges::any_of(worldFiles, isBeside);
}

std::optional<SiteFile> evidentKindOf(const std::filesystem::path& path) {
    const std::string extension = extensionOf(path);
    if (extension == ".gpkg" || isPlacedPictureFile(path)) {
        checkReadable(path);
        const auto raster = namingFile(
            path, [&] { return ReaderProcess().ask(DescribeRaster{pathForReader(path)}); });
        return raster ? std::optional(raster->isPicture ? SiteFile::PlanImage : SiteFile::Terrain)
                      : std::nullopt;
    }
    if (extension == ".xml") {
        constexpr std::size_t opening = 4096;
        return readOpening(path, opening).find("LandXML") != std::string::npos
                   ? std::optional(SiteFile::Terrain)
                   : std::nullopt;
    }
    if (isTerrainGridFile(path)) {
        return SiteFile::Terrain;
    }
    return std::ranges::count(pictureExtensions, extension) != 0
               ? std::optional(SiteFile::PlanImage)
               : std::nullopt;
}

SiteImport importSiteFile(SiteFile kind, const std::filesystem::path& path,
                          const SiteImportOptions& options, Project project,
                          const Progress& progress) {
    checkReadable(path);
    SiteReading reading{path, options, progress, std::move(project)};
    switch (kind) {
    case SiteFile::Terrain:
        addTerrain(reading);
        break;
    case SiteFile::Boundary:
        addBoundary(reading);
        break;
    case SiteFile::Obstacle:
        addObstacle(reading);
        break;
    case SiteFile::PlanImage:
        addPlanImage(reading);
        break;
    }
    return {std::move(reading.project), std::move(reading.report)};
}

SiteImport importTerrain(const std::filesystem::path& path, const SiteImportOptions& options,
                         Project project) {
    return importSiteFile(SiteFile::Terrain, path, options, std::move(project));
}

SiteImport importBoundary(const std::filesystem::path& path, const SiteImportOptions& options,
                          Project project) {
    return importSiteFile(SiteFile::Boundary, path, options, std::move(project));
}

SiteImport importObstacle(const std::filesystem::path& path, const SiteImportOptions& options,
                          Project project) {
    return importSiteFile(SiteFile::Obstacle, path, options, std::move(project));
}

} // namespace camelback
