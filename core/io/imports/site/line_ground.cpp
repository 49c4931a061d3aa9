#include "core/io/imports/site/grounds.h"
#include "core/io/sites/gridding.h"
#include "core/io/text/strings.h"
#include "core/math/bounds.h"
#include "core/math/error.h"

namespace camelback {
namespace {

/// Drops slips such as a missing digit: points beyond the bulk of the survey by its whole extent.
void dropStrayGroundPoints(std::vector<Vec3>& points, ImportReport& report) {
    constexpr double tailShare = 0.01;
    constexpr double leastMargin = 5.0;
    const std::size_t count = points.size();
    for (int axis = 0; axis < 3; ++axis) {
        const Range bulk = bulkAlong(axis, points, tailShare);
        const double margin = std::max(bulk.size(), leastMargin);
        std::erase_if(points, [&](const Vec3& point) {
            return std::abs(outside(bulk, point[axis])) > margin;
        });
    }
    if (points.size() < count) {
        report.warnings.push_back(
            fmt::format("Left out {} of the {} points, for lying far from all "
                        "the others in plan or in height.",
                        count - points.size(), count));
    }
}

/// Plans mix contours and spot heights with fences, roads and borders that were drawn at a height
/// of 0.
void dropWhatHasNoHeight(LineFile& file) {
    constexpr double leastGap = 10.0;
    const auto isAtZero = [](const Vec3& point) { return point.z == 0.0; };
    file.omissions.add(
        "line with heights above the ground",
        std::erase_if(file.lines, [](const Polyline& line) { return line.aboveGround; }));
    std::vector<Vec3> raised = allPointsOf(file);
    if (std::erase_if(raised, isAtZero) == 0) {
        return;
    }
    if (raised.empty()) {
        throw Error(
            "no line or point in it has a height; the contours of a plan need their heights as Z");
    }
    const Bounds bounds = boundsAround(raised);
    if (std::abs(outside({bounds.min.z, bounds.max.z}, 0.0)) >
        std::max(leastGap, 0.25 * bounds.size().z)) {
        file.omissions.add("line without a height",
                           std::erase_if(file.lines, [&](const Polyline& line) {
                               return std::ranges::all_of(line.points, isAtZero);
                           }));
        file.omissions.add("point without a height", std::erase_if(file.loosePoints, isAtZero));
    }
}

Terrain groundFromSurface(const LineFile& file, SiteReading& reading) {
    const std::size_t index = reading.options.lineIndex;
    if (index >= file.surfaces.size()) {
        throw Error("it has no surface {}, only {}", index + 1, file.surfaces.size());
    }
    TriangleMesh mesh = file.surfaces[index].mesh;
    reading.report.lineCount = file.surfaces.size();
    if (file.surfaces.size() > 1) {
        reading.report.warnings.push_back(
            fmt::format("Of the file's {} surfaces, largest first, this is number {}, {}.",
                        file.surfaces.size(), index + 1, excerpt(file.surfaces[index].name)));
    }
    mesh.points = reading.placesOf(file, mesh.points);
    return terrainUnder(mesh, reading.cropped(boundsOf(planOf(mesh.points))));
}

} // namespace

Terrain groundFromLines(LineFile file, SiteReading& reading) {
    if (!file.surfaces.empty()) {
        return groundFromSurface(file, reading);
    }
    if (file.columns.empty() && file.up == UpAxis::Z) {
        dropWhatHasNoHeight(file);
    } else if (!file.lines.empty() && file.lines.front().planOnly) {
        throw Error("it gives no heights");
    }
    std::vector<Vec3> points = allPointsOf(file);
    if (points.size() >= 3) {
        points = reading.placesOf(file, points);
        dropStrayGroundPoints(points, reading.report);
    }
    if (reading.options.crop && points.size() >= 3) {
        const PlanBox box = reading.cropped(boundsOf(planOf(points)));
        std::erase_if(points, [&box](const Vec3& point) { return !box.holds(inPlan(point)); });
    }
    if (points.size() < 3) {
        const std::string unread = file.omissions.list(true);
        throw Error("ground needs three points or more, and it gives {}{}", points.size(),
                    unread.empty() ? "" : "; what cannot be read in it is " + unread);
    }
    return terrainThrough(points);
}

} // namespace camelback
