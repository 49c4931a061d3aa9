#pragma once

#include "core/io/lines/line_file.h"

#include <algorithm>

namespace camelback {

// What the readers of lines share.

/// Calls `visit` with the points of all the file's lines, and the loose ones.
template <typename File, typename Visit>
void forEachPoint(File& file, const Visit& visit) {
    for (auto& line : file.lines) {
        std::ranges::for_each(line.points, visit);
    }
    std::ranges::for_each(file.loosePoints, visit);
}

/// Throws `Error` if `count` is over `mostLinePoints`.
void checkPointCount(std::size_t count);

/// Marks the points as longitude, latitude and metres of height. Throws `Error` if one is not on
/// the globe.
void markAsDegrees(LineFile& file);

/// Leaves out points whose height is a mark such as -9999, and those of a GPS receiver without a
/// fix, and counts them.
void dropPointsWithoutData(LineFile& file);

/// In bytes. Each line keeps its own copy of a name that any number may share in the file.
constexpr std::size_t longestLineName = 64;

/// As much of a name as is kept.
std::string lineNameFrom(std::string_view text);

} // namespace camelback
