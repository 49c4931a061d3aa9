#include "core/io/imports/placement.h"
#include "core/io/imports/site_import.h"
#include "core/io/imports/site_mesh.h"
#include "core/io/mesh/mesh_reader.h"
#include "core/io/sites/mesh_outline.h"
#include "core/io/text/decode.h"
#include "core/math/bounds.h"

namespace camelback {
namespace {

/// Every check of a ride against the boundary visits each corner.
constexpr std::size_t mostBoundaryCorners = 200;
/// Corners that stand out by less than this are dropped; more, if too many would be left.
constexpr double boundaryTolerance = 0.02;
constexpr Range boundaryAreaRange{1.0, 1e10};
constexpr double farthestSiteThing = 100'000.0;

/// Drops each corner whose loss, with that of those since the last kept, moves no side by more than
/// about `tolerance`.
Polygon withFewerCorners(const Polygon& polygon, double tolerance) {
    Polygon kept{polygon.front()};
    Vec2 farthest = polygon.front();
    for (std::size_t i = 1; i < polygon.size(); ++i) {
        const Vec2& next = polygon[(i + 1) % polygon.size()];
        const auto missOfCorner = [&](const Vec2& corner) {
            return distanceToSegment(corner, kept.back(), next);
        };
        farthest = missOfCorner(polygon[i]) > missOfCorner(farthest) ? polygon[i] : farthest;
        if (missOfCorner(farthest) > tolerance) {
            kept.push_back(polygon[i]);
            farthest = polygon[i];
        }
    }
    return kept;
}

Polygon simplifiedBoundary(const Polygon& polygon, ImportReport& report) {
    double tolerance = boundaryTolerance;
    Polygon simple = withFewerCorners(polygon, tolerance);
    while (simple.size() > mostBoundaryCorners) {
        tolerance *= 2.0;
        simple = withFewerCorners(polygon, tolerance);
    }
    if (tolerance > boundaryTolerance) {
        report.remarks.push_back(
            fmt::format("Its {} corners were thinned to {}, within about {} m.", polygon.size(),
                        simple.size(), tolerance));
    }
    return simple;
}

/// An OBJ file may hold either lines or faces.
std::vector<Vec3> readBoundary(const std::filesystem::path& path, const SiteImportOptions& options,
                               ImportReport& report) {
    const bool mayHoldLines = !isMeshFile(path) || extensionOf(path) == ".obj";
    const LineFile file =
        mayHoldLines ? readLineFile(path, options.coordinates.columns) : LineFile();
    if (file.lines.empty() && isMeshFile(path)) {
        return outlineFromAbove(readSiteMesh(path, options.coordinates, MeshShape::Flat, report));
    }
    return namingFile(path, [&] {
        const std::vector<Vec3>& corners = pickLine(file, options.lineIndex, report).points;
        return settleAxes(file, options.coordinates, thinnerAxis(corners), report)
            .placesOf(corners);
    });
}

void moveOntoSite(std::vector<Vec3>& points, SiteImport& result) {
    const Vec3 shift = placeOnSite(points, result.project, result.report);
    for (Vec3& point : points) {
        point -= shift;
        if (length(point) > farthestSiteThing) {
            throw Error("it reaches over {} km from the site; check the units",
                        farthestSiteThing / 1000.0);
        }
    }
}

} // namespace

SiteImport importBoundary(const std::filesystem::path& path, const SiteImportOptions& options,
                          Project project) {
    SiteImport result{std::move(project)};
    std::vector<Vec3> corners = readBoundary(path, options, result.report);
    namingFile(path, [&] {
        if (corners.size() < 3) {
            throw Error("a boundary needs three corners or more, and it has {}", corners.size());
        }
        moveOntoSite(corners, result);
        Polygon outline = simplifiedBoundary(planOf(corners), result.report);
        if (!boundaryAreaRange.contains(areaOf(outline))) {
            throw Error("it encloses {:.3g} m²; check the units and the up axis", areaOf(outline));
        }
        result.report.remarks.push_back(
            fmt::format("The boundary has {} corners and encloses {:.0f} m².", outline.size(),
                        areaOf(outline)));
        result.project.settings.plot.outline = std::move(outline);
    });
    return result;
}

SiteImport importObstacle(const std::filesystem::path& path, const SiteImportOptions& options,
                          Project project) {
    SiteImport result{std::move(project)};
    TriangleMesh mesh = readSiteMesh(path, options.coordinates, MeshShape::Any, result.report);
    namingFile(path, [&] { moveOntoSite(mesh.points, result); });
    result.report.remarks.push_back(
        fmt::format("The obstacle has {} triangles and is {:.1f} m tall.", mesh.triangles.size(),
                    boundsAround(mesh.points).size().y));
    result.project.survey.obstacles.push_back({nameOfFile(path), std::move(mesh)});
    return result;
}

SiteImport importSiteFile(SiteFile kind, const std::filesystem::path& path,
                          const SiteImportOptions& options, Project project) {
    if (kind == SiteFile::Terrain) {
        return importTerrain(path, options, std::move(project));
    }
    return (kind == SiteFile::Boundary ? importBoundary : importObstacle)(path, options,
                                                                          std::move(project));
}

} // namespace camelback
