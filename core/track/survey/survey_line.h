#pragma once

#include "core/math/vec.h"

#include <vector>

namespace camelback {

/// Trusted points in order, and how far along the curve each is thought to lie.
struct SurveyLine {
    std::vector<Vec3> points;
    std::vector<double> distances; ///< From 0.
    bool closed = false;
    double length = 0.0; ///< On a circuit, this includes the way from the last point to the first.
    /// A step longer than this is a gap, which is bridged rather than left to the fit.
    double longestStep = 0.0;

    /// The distance from point `index` to the next; 0 at an open end.
    double stepAfter(std::size_t index) const {
        return (index + 1 < points.size() ? distances[index + 1] : length) - distances[index];
    }
};

/// How a line's ends meet.
struct LineEnds {
    bool meet = false; ///< They are near enough, and in line enough, to be a circuit's.
    /// Points at the end that run on over the start, or repeat it.
    std::size_t overlap = 0;
};

/// `scatter` is the points' noise. There must be two points or more.
LineEnds judgeEnds(const std::vector<Vec3>& points, double scatter);

/// The line with distances judged from its chords. Throws `Error` if it is too short or too long
/// for a track, or if the points dart about instead of following a line.
SurveyLine measureLine(std::vector<Vec3> points, bool closed, double scatter);

} // namespace camelback
