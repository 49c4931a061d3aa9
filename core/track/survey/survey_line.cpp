#include "core/track/survey/survey_line.h"

#include "core/math/error.h"
#include "core/track/survey/point_screening.h"
#include "core/track/track.h"

namespace camelback {
namespace {

/// Exports of whole circuits end up to 25 m short of their start.
constexpr double longestBridge = 30.0;
constexpr double longestOverlap = 60.0;
/// Shorter steps than this leave no span of the spline without a point near it.
constexpr double shortestGap = 4.0;
constexpr double shortestLine = 1.0;

/// Points far enough apart that noise neither turns nor lengthens the chords between them.
std::vector<std::size_t> anchorsOf(const std::vector<Vec3>& points, double scatter) {
    const double reach = std::clamp(20.0 * scatter, 0.25, 8.0);
    std::vector<std::size_t> anchors{0};
    for (std::size_t i = 1; i < points.size(); ++i) {
        if (distance(points[i], points[anchors.back()]) >= reach) {
            anchors.push_back(i);
        }
    }
    if (anchors.size() == 1) {
        anchors.emplace_back();
    }
    anchors.back() = points.size() - 1;
    return anchors;
}

void checkFollowsALine(const std::vector<Vec3>& points, const std::vector<std::size_t>& anchors) {
    constexpr std::size_t fewestToRefuse = 5;
    constexpr std::size_t stepsPerReversal = 20;
    std::size_t reversals = 0;
    for (std::size_t i = 2; i < anchors.size(); ++i) {
        const Vec3& corner = points[anchors[i - 1]];
        reversals +=
            dot(corner - points[anchors[i - 2]], points[anchors[i]] - corner) < 0.0 ? 1 : 0;
    }
    if (reversals >= std::max(fewestToRefuse, anchors.size() / stepsPerReversal)) {
        throw Error("its points turn back {} times, so they do not follow a track in order; if "
                    "they are a ground survey, import them as terrain",
                    reversals);
    }
}

} // namespace

LineEnds judgeEnds(const std::vector<Vec3>& points, double scatter) {
    const std::vector<std::size_t> anchors = anchorsOf(points, scatter);
    const Vec3& start = points.front();
    const Vec3 leaving = unitOr(points[anchors[1]] - start, {});
    const Vec3 arriving = unitOr(points.back() - points[anchors[anchors.size() - 2]], {});
    double total = 0.0;
    for (std::size_t i = 1; i < anchors.size(); ++i) {
        total += distance(points[anchors[i - 1]], points[anchors[i]]);
    }
    const double near = std::max(0.5, 10.0 * scatter);

    // Back from the end, for as long as the points lie beyond the start.
    std::size_t last = points.size() - 1;
    while (last > points.size() / 2 && dot(points[last] - start, leaving) > -0.001 &&
           distance(points[last], start) < longestOverlap) {
        --last;
    }
    if (last + 1 < points.size()) {
        const Vec3 crossing = unitOr(points[last + 1] - points[last], leaving);
        const bool passesStart = dot(points[last] - start, leaving) <= 0.0 &&
                                 std::min(length(across(points[last] - start, crossing)),
                                          distance(points[last], start)) < near;
        if (passesStart) {
            return {true, points.size() - 1 - last};
        }
    }

    constexpr double inLine = 0.5;
    constexpr double mostBridgedShare = 0.2;
    const double gap = distance(points.back(), start);
    const Vec3 bridge = unitOr(start - points.back(), leaving);
    const bool aligned =
        gap < near || std::min(dot(arriving, bridge), dot(bridge, leaving)) > inLine;
    return {aligned && gap <= std::min(longestBridge, mostBridgedShare * total)};
}

SurveyLine measureLine(std::vector<Vec3> points, bool closed, double scatter) {
    const std::vector<std::size_t> anchors = anchorsOf(points, scatter);
    checkFollowsALine(points, anchors);

    std::vector<double> distances(points.size());
    std::vector<double> steps(points.size() - 1);
    for (std::size_t k = 1; k < anchors.size(); ++k) {
        const std::size_t from = anchors[k - 1];
        const Vec3 direction = unitOr(points[anchors[k]] - points[from], {});
        for (std::size_t i = from + 1; i <= anchors[k]; ++i) {
            distances[i] = distances[from] + dot(points[i] - points[from], direction);
            steps[i - 1] = distance(points[i], points[i - 1]);
        }
    }
    const double length =
        distances.back() + (closed ? distance(points.back(), points.front()) : 0.0);
    if (length < shortestLine || length > longestTrack) {
        throw Error("its line is {:.6g} m long, and a track must be from {} m to {} km; check the "
                    "units and the columns",
                    length, shortestLine, longestTrack / 1000.0);
    }
    return {std::move(points), std::move(distances), closed, length,
            std::max(shortestGap, 3.0 * quantileOf(std::move(steps), 0.25))};
}

} // namespace camelback
