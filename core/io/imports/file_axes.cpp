#include "core/io/imports/file_axes.h"

#include "core/io/text/strings.h"
#include "core/math/bounds.h"
#include "core/math/error.h"
#include "core/track/survey/point_screening.h"

#include <algorithm>

namespace camelback {
namespace {

/// No ground is this high, even in feet; a coordinate beyond it is a northing.
constexpr double highestElevation = 20'000.0;

void reportColumns(const LineFile& file, const CoordinateOptions& options, ImportReport& report) {
    if (file.columns.empty()) {
        return;
    }
    report.coordinates.columns = file.columns;
    const Basis found = file.columnsFromHeader ? Basis::Stated : Basis::Assumed;
    report.settings.push_back({"Columns", file.columns, options.columns ? Basis::Chosen : found});
    if (!options.columns && !file.columnsFromHeader && file.columns.starts_with("pne")) {
        report.warnings.emplace_back("The file does not say which coordinate is north. If the "
                                     "easting comes first, choose the columns penzd, or the plan "
                                     "is mirrored.");
    }
}

} // namespace

std::vector<Vec3> FileAxes::placesOf(std::span<const Vec3> points) const {
    std::vector<Vec3> places(points.size());
    std::ranges::transform(points, places.begin(),
                           [this](const Vec3& point) { return placeOf(point); });
    return places;
}

UpAxis likelyUpAxis(const Polyline& line) {
    Vec3 meanUp;
    for (const Vec3& up : line.ups) {
        meanUp += up;
    }
    if (meanUp != Vec3()) {
        return meanUp.z > meanUp.y ? UpAxis::Z : UpAxis::Y;
    }
    const auto [low, high] = boundsAround(line.points);
    const Vec3 size = high - low;
    const Vec3 nearest = glm::min(glm::abs(low), glm::abs(high));
    if ((nearest.y > highestElevation) != (nearest.z > highestElevation)) {
        return nearest.y > highestElevation ? UpAxis::Z : UpAxis::Y;
    }
    if (size.y == 0.0 || size.z == 0.0) {
        return size.y == 0.0 ? UpAxis::Y : UpAxis::Z;
    }
    // A ride's height spans less than its plan, and goes to and fro more often.
    Vec3 travel;
    for (std::size_t i = 1; i < line.points.size(); ++i) {
        travel += glm::abs(line.points[i] - line.points[i - 1]);
    }
    const auto hilliness = [&](int axis) { return travel[axis] / std::pow(size[axis], 1.5); };
    return hilliness(2) > hilliness(1) ? UpAxis::Z : UpAxis::Y;
}

UpAxis thinnerAxis(std::span<const Vec3> points) {
    const Vec3 size = boundsAround(points).size();
    return size.z < size.y ? UpAxis::Z : UpAxis::Y;
}

Range bulkAlong(int axis, std::span<const Vec3> points, double tailShare) {
    std::vector<double> values(points.size());
    std::ranges::transform(points, values.begin(),
                           [axis](const Vec3& point) { return point[axis]; });
    // The quantile rounds down, so the upper tail is found as the lower one of the negatives.
    const double low = quantileOf(values, tailShare);
    std::ranges::transform(values, values.begin(), std::negate());
    return {low, -quantileOf(std::move(values), tailShare)};
}

FileAxes settleAxes(const LineFile& file, const CoordinateOptions& options, UpAxis likelyUp,
                    ImportReport& report, std::optional<LengthUnit> likelyUnit) {
    if (!file.mapZone.empty()) {
        report.remarks.push_back(
            fmt::format("Degrees were converted to metres in UTM zone {}.", file.mapZone));
        if (options.unit.value_or(LengthUnit::Metres) != LengthUnit::Metres) {
            throw Error("it is in degrees, so no other unit can be chosen");
        }
    }
    reportColumns(file, options, report);
    const FileAxes axes{
        report.settle("Units", lengthUnitNames, options.unit, file.unit,
                      likelyUnit.value_or(LengthUnit::Metres),
                      likelyUnit ? Basis::Detected : Basis::Assumed),
        report.settle("Up axis", upAxisNames, options.up, file.up, likelyUp, Basis::Detected)};
    report.coordinates.unit = axes.unit;
    report.coordinates.up = axes.up;
    if (!options.columns && axes.up == UpAxis::Z && file.columns.find("xy") != std::string::npos) {
        report.remarks.emplace_back("X was taken as east. If it is the northing, as in much of "
                                    "Europe, choose the columns nez, or the plan is mirrored.");
    }
    return axes;
}

const Polyline& pickLine(const LineFile& file, std::size_t index, ImportReport& report) {
    if (file.lines.empty()) {
        throw Error("it holds no line to follow");
    }
    if (index >= file.lines.size()) {
        throw Error("it has no line {}, only {}", index + 1, file.lines.size());
    }
    report.lineCount = file.lines.size();
    const Polyline& line = file.lines[index];
    if (file.lines.size() > 1) {
        report.remarks.push_back(fmt::format("Of the file's {} lines, longest first, this is "
                                             "number {}{}.",
                                             file.lines.size(), index + 1,
                                             line.name.empty() ? "" : ", " + excerpt(line.name)));
    }
    return line;
}

} // namespace camelback
