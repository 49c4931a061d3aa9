#pragma once

#include "core/io/imports/import_report.h"
#include "core/io/lines/line_file.h"
#include "core/math/scalar.h"

#include <span>

namespace camelback {

/// How a file's coordinates were read.
struct FileAxes {
    LengthUnit unit = LengthUnit::Metres;
    UpAxis up = UpAxis::Y;

    /// In metres and the project's axes, still about the file's origin.
    Vec3 placeOf(const Vec3& point) const { return fromFileAxes(point, up) * metresIn(unit); }
    std::vector<Vec3> placesOf(std::span<const Vec3> points) const;
};

/// Whether Y or Z is likelier to be the height of a line, or of scattered points.
UpAxis likelyUpAxis(const Polyline& line);
UpAxis thinnerAxis(std::span<const Vec3> points);

/// The range of one coordinate of `points`, less that share of them at each end. There must be at
/// least one point.
Range bulkAlong(int axis, std::span<const Vec3> points, double tailShare);

/// Settles the file's columns, unit and up axis, and reports them. A unit that is neither chosen
/// nor stated is `likelyUnit`, or else metres.
FileAxes settleAxes(const LineFile& file, const CoordinateOptions& options, UpAxis likelyUp,
                    ImportReport& report, std::optional<LengthUnit> likelyUnit = std::nullopt);

/// The line at `index`, and a remark if there are others. Throws `Error` if there is none.
const Polyline& pickLine(const LineFile& file, std::size_t index, ImportReport& report);

} // namespace camelback
