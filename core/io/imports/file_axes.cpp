#include "core/io/imports/file_axes.h"

#include "core/io/imports/placement.h"
#include "core/io/lines/point_columns.h"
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
}

/// `letters` with each of `from` replaced by its fellow in `to`; none if those would not do for
/// columns.
std::optional<std::string> relettered(std::string letters, std::string_view from,
                                      std::string_view to) {
    for (char& letter : letters) {
        const std::size_t index = from.find(letter);
        letter = index == std::string_view::npos ? letter : to[index];
    }
    return makeAPosition(letters) ? std::optional(letters) : std::nullopt;
}

/// Nothing in a table's numbers tells east from north, and a mix-up mirrors the plan.
void adviseOnColumns(const LineFile& file, UpAxis up, ImportReport& report) {
    const auto holds = [&file](std::string_view pair) {
        return file.columns.find(pair) != std::string::npos;
    };
    if (const auto other = relettered(file.columns, "ne", "en");
        other && !file.columnsFromHeader && holds("ne")) {
        report.warnings.push_back(
            fmt::format("The file does not say which coordinate is north. If the easting comes "
                        "first, choose the columns {}, or the plan is mirrored.",
                        *other));
    }
    if (const auto other = relettered(file.columns, "oa", "ao");
        other && !file.columnsFromHeader && holds("oa")) {
        report.warnings.push_back(
            fmt::format("Its coordinates were taken for longitude and latitude. If the latitude "
                        "comes first, choose the columns {}.",
                        *other));
    }
    if (const auto other = relettered(file.columns, "xy", "ne");
        other && up == UpAxis::Z && holds("xy")) {
        report.remarks.push_back(
            fmt::format("X was taken as east. If it is the northing, as in much of Europe, choose "
                        "the columns {}, or the plan is mirrored.",
                        *other));
    }
}

MapClues cluesOf(const LineFile& file, std::span<const Vec3> points, UpAxis up,
                 const Survey& survey) {
    MapClues clues{.system = file.system,
                   .unit = file.unit,
                   .rareUnit = file.rareUnit,
                   .heightUnit = file.heightUnit};
    if (!points.empty()) {
        constexpr double strayShare = 0.1;
        const Range east = bulkAlong(0, points, strayShare);
        const Range across = bulkAlong(up == UpAxis::Z ? 1 : 2, points, strayShare);
        const Range north = up == UpAxis::Z ? across : Range{-across.to, -across.from};
        clues.extent = {{east.from, north.from}, {east.to, north.to}};
        clues.likelyUnit = unitOnSite({east.middle(), 0.0, -north.middle()}, survey);
    }
    return clues;
}

} // namespace

std::vector<Vec3> FileAxes::placesOf(std::span<const Vec3> points) const {
    std::vector<Vec2> plan;
    plan.reserve(points.size());
    for (const Vec3& point : points) {
        const Vec3 turned = fromFileAxes(point, up);
        plan.emplace_back(turned.x, -turned.z);
    }
    plan = map.toSite(std::move(plan));
    std::vector<Vec3> places(points.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
        if (std::isnan(plan[i].x)) {
            throw Error("its point at {:g}, {:g} has no place on the site's map", points[i].x,
                        points[i].y);
        }
        places[i] = atHeight(plan[i], fromFileAxes(points[i], up).y * map.metresPerHeightUnit());
        checkCoordinates(places[i]);
    }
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

FileAxes settleAxes(const LineFile& file, std::span<const Vec3> points,
                    const CoordinateOptions& options, UpAxis likelyUp, const Survey& survey,
                    ReaderProcess& reader, ImportReport& report) {
    reportColumns(file, options, report);
    const bool isOnAMap = options.system || !file.system.empty();
    likelyUp = isOnAMap ? UpAxis::Z : likelyUp;
    const MapClues clues =
        cluesOf(file, points, options.up.value_or(file.up.value_or(likelyUp)), survey);
    FileAxes axes{
        FileMap(clues, options, survey, reader, report),
        report.settle("Up axis", upAxisNames, options.up, file.up, likelyUp, Basis::Detected)};
    report.coordinates.up = axes.up;
    if (!isOnAMap && !options.unit && !file.unit && clues.likelyUnit == LengthUnit::Feet) {
        report.remarks.emplace_back("In feet it lies on the site, so it was read in feet. Choose "
                                    "US survey feet if the site is in those.");
    }
    if (!options.columns) {
        adviseOnColumns(file, axes.up, report);
    }
    std::ranges::copy(file.remarks, std::back_inserter(report.remarks));
    std::ranges::copy(file.warnings, std::back_inserter(report.warnings));
    report.noteOmissions(file.omissions);
    return axes;
}

const Polyline& pickLine(const LineFile& file, std::size_t index, ImportReport& report) {
    if (file.lines.empty()) {
        const std::string unread = file.omissions.list(true);
        throw Error("it holds no line to follow{}{}",
                    file.loosePoints.empty() && file.surfaces.empty()
                        ? ""
                        : ", only points or faces that can be imported as terrain",
                    unread.empty() ? "" : "; what cannot be read in it is " + unread);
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
    if (!file.loosePoints.empty()) {
        report.remarks.push_back(fmt::format("Besides its lines it has {}, not used here.",
                                             counted(file.loosePoints.size(), "point")));
    }
    return line;
}

} // namespace camelback
