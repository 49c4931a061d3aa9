#include "core/io/imports/placement.h"
#include "core/io/imports/site/site_mesh.h"
#include "core/io/imports/size_advice.h"
#include "core/io/mesh/mesh_reader.h"
#include "core/io/sites/mesh_outline.h"
#include "core/io/text/decode.h"
#include "core/math/bounds.h"
#include "core/math/error.h"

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
std::vector<Vec3> readBoundary(SiteReading& reading) {
    const std::filesystem::path& path = reading.path;
    const bool mayHoldLines = !isMeshFile(path) || extensionOf(path) == ".obj";
    const LineFile file =
        mayHoldLines ? readLineFile(path, reading.options.coordinates.columns, reading.progress)
                     : LineFile();
    if (file.lines.empty() && isMeshFile(path)) {
        return outlineFromAbove(readSiteMesh(reading, MeshShape::Flat));
    }
    return namingFile(path, [&] {
        const Polyline& line = pickLine(file, reading.options.lineIndex, reading.report);
        std::vector<Vec3> corners = reading.placesOf(file, line.points);
        // A table lists each corner once, but a drawn outline closes.
        if (!line.closed && file.lines.size() > 1) {
            reading.report.warnings.push_back(
                fmt::format("The line does not close, so its ends, {:.3g} m apart, were joined. "
                            "Check that no piece of it is missing.",
                            distance(corners.front(), corners.back())));
        }
        return corners;
    });
}

void moveOntoSite(std::vector<Vec3>& points, SiteReading& reading) {
    const Vec3 shift = placeOnSite(points, reading.project, reading.report);
    reading.map->noteGrid(shift, reading.project.survey);
    for (Vec3& point : points) {
        point -= shift;
        if (length(point) > farthestSiteThing) {
            throw Error("it reaches over {} km from the site; check the units",
                        farthestSiteThing / 1000.0);
        }
    }
}

void warnOfOddSize(std::span<const Vec3> points, Range usual, std::string_view what,
                   SiteReading& reading) {
    const Vec3 sides = boundsAround(points).size();
    if (const double size = std::max({sides.x, sides.y, sides.z}); !usual.contains(size)) {
        reading.report.warnings.push_back(fmt::format("At {:.4g} m across it is very {} for {}.{}",
                                                      size, size < usual.from ? "small" : "large",
                                                      what, unitAdvice(size, usual, *reading.map)));
    }
}

} // namespace

void addBoundary(SiteReading& reading) {
    constexpr Range usualPlots{15.0, 5000.0};
    std::vector<Vec3> corners = readBoundary(reading);
    namingFile(reading.path, [&] {
        if (corners.size() < 3) {
            throw Error("a boundary needs three corners or more, and it has {}", corners.size());
        }
        moveOntoSite(corners, reading);
        Polygon outline = simplifiedBoundary(planOf(corners), reading.report);
        if (!boundaryAreaRange.contains(areaOf(outline))) {
            throw Error("it encloses {:.3g} m²; check the units and the up axis", areaOf(outline));
        }
        warnOfOddSize(corners, usualPlots, "a plot", reading);
        reading.report.remarks.push_back(
            fmt::format("The boundary has {} corners and encloses {:.0f} m².", outline.size(),
                        areaOf(outline)));
        reading.project.settings.plot.outline = std::move(outline);
    });
}

void addObstacle(SiteReading& reading) {
    constexpr Range usualObstacles{0.5, 1000.0};
    TriangleMesh mesh = readSiteMesh(reading, MeshShape::Any);
    namingFile(reading.path, [&] { moveOntoSite(mesh.points, reading); });
    warnOfOddSize(mesh.points, usualObstacles, "an obstacle", reading);
    reading.report.remarks.push_back(
        fmt::format("The obstacle has {} triangles and is {:.1f} m tall.", mesh.triangles.size(),
                    boundsAround(mesh.points).size().y));
    reading.project.survey.obstacles.push_back({nameOfFile(reading.path), std::move(mesh)});
}

} // namespace camelback
