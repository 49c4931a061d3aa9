#pragma once

#include "core/io/coordinates.h"
#include "core/io/las/laz_chunk.h"
#include "core/math/polygon.h"

#include <functional>

namespace camelback {

/// `count` bytes of a file from `offset`. Throws `Error` if it does not have them.
using ByteSource = std::function<std::string(std::uint64_t offset, std::uint64_t count)>;

/// What a LAS or LAZ file says of its points.
struct LasHeader {
    std::uint64_t pointsStart = 0;
    std::uint64_t pointCount = 0;
    std::size_t recordSize = 0;
    CloudRecord record = CloudRecord::Legacy;
    std::optional<LazLayout> packing;
    Vec3 scale;
    Vec3 offset;
    PlanBox extent;
    std::string system;
    bool hasOwnSystem = false; ///< It spells out a system of its own in keys, which are not read.
    std::optional<LengthUnit> unit;
    std::optional<LengthUnit> heightUnit;

    /// Easting, northing and height.
    Vec3 placeOf(const CloudPoint& point) const { return offset + scale * Vec3(point.place); }
};

/// Throws `Error`, naming the cause.
LasHeader readLasHeader(const ByteSource& bytesAt);

} // namespace camelback
