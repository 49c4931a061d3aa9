#pragma once

#include "core/io/imports/file_map.h"
#include "core/io/imports/import_report.h"
#include "core/io/lines/line_file.h"
#include "core/math/scalar.h"

#include <span>

namespace camelback {

/// How a file's coordinates were read.
struct FileAxes {
    FileMap map;
    UpAxis up = UpAxis::Y;

    /// In metres and the project's axes, about the origin of the site's grid. Throws `Error` for a
    /// point that has no place there.
    std::vector<Vec3> placesOf(std::span<const Vec3> points) const;
};

/// Whether Y or Z is likelier to be the height of a line, or of scattered points.
UpAxis likelyUpAxis(const Polyline& line);
UpAxis thinnerAxis(std::span<const Vec3> points);

/// The range of one coordinate of `points`, less that share of them at each end. There must be at
/// least one point.
Range bulkAlong(int axis, std::span<const Vec3> points, double tailShare);

/// Settles how to read `points` of the file: its columns, system, unit and up axis. Reports those,
/// and all that the file's reader noted. A unit that is neither chosen nor stated is the one in
/// which they lie on the site, or else metres.
FileAxes settleAxes(const LineFile& file, std::span<const Vec3> points,
                    const CoordinateOptions& options, UpAxis likelyUp, const Survey& survey,
                    ReaderProcess& reader, ImportReport& report);

/// The line at `index`, and remarks on what else the file holds. Throws `Error` if there is none.
const Polyline& pickLine(const LineFile& file, std::size_t index, ImportReport& report);

} // namespace camelback
