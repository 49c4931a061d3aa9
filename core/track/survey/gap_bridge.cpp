#include "core/track/survey/gap_bridge.h"

#include "core/math/hermite.h"
#include "core/math/scalar.h"

#include <array>
#include <optional>

namespace camelback {
namespace {

/// A point beside a gap, and how far back from the gap it lies.
struct ShorePoint {
    double back = 0.0;
    Vec3 position;
};

/// How the track arrives at a gap.
struct Shore {
    Vec3 direction; ///< Into the gap.
    std::optional<Vec3> curvature;
};

/// The points from `index` away from the gap, as far as `reach`, another gap's far side or an end.
std::vector<ShorePoint> shorePoints(const SurveyLine& line, std::size_t index, bool forwards,
                                    double reach) {
    const std::size_t count = line.points.size();
    std::vector<ShorePoint> shore{{0.0, line.points[index]}};
    while ((shore.back().back < reach || shore.size() < 4) && shore.size() < count) {
        const std::size_t next = (index + (forwards ? 1 : count - 1)) % count;
        const double step = line.stepAfter(forwards ? index : next);
        const bool atEnd = !line.closed && (forwards ? next == 0 : index == 0);
        if (atEnd || (step > line.longestStep && shore.size() > 1)) {
            break;
        }
        shore.push_back({shore.back().back + step, line.points[next]});
        if (step > line.longestStep) {
            break;
        }
        index = next;
    }
    return shore;
}

/// From the cubic through four evenly picked points, if there are four well apart.
std::optional<Shore> shoreFromCubic(const std::vector<ShorePoint>& shore) {
    const double extent = shore.back().back;
    std::array<double, 4> back{};
    std::array<Vec3, 4> differences;
    for (std::size_t k = 0; k < back.size(); ++k) {
        const double wanted = extent * static_cast<double>(k) / 3.0;
        const ShorePoint& nearest = *std::ranges::min_element(
            shore, {}, [wanted](const ShorePoint& point) { return std::abs(point.back - wanted); });
        back[k] = nearest.back;
        differences[k] = nearest.position;
        if (k > 0 && back[k] - back[k - 1] <= 0.1 * extent) {
            return std::nullopt;
        }
    }
    // Newton's divided differences.
    for (std::size_t order = 1; order < back.size(); ++order) {
        for (std::size_t k = back.size() - 1; k >= order; --k) {
            differences[k] = (differences[k] - differences[k - 1]) / (back[k] - back[k - order]);
        }
    }
    const Vec3 slope = differences[1] - back[1] * (differences[2] - back[2] * differences[3]);
    const Vec3 direction = unitOr(-slope, worldUp);
    return Shore{direction,
                 across(2.0 * (differences[2] - (back[1] + back[2]) * differences[3]), direction)};
}

Shore shoreOf(const std::vector<ShorePoint>& shore, const Vec3& chord) {
    const Vec3 straightOn = unitOr(chord, worldUp);
    if (shore.back().back <= 0.0) {
        return {straightOn};
    }
    if (const std::optional<Shore> fitted = shoreFromCubic(shore)) {
        return *fitted;
    }
    // The tangent of the circle through the shore's ends and the gap's far side.
    const Vec3 behind = shore.front().position - shore.back().position;
    return {unitOr(unitOr(behind, straightOn) * length(chord) + straightOn * length(behind),
                   straightOn)};
}

/// The second derivative that the shore has beyond the plain cubic's, held to `most`: a long chord
/// between two bends is a straight, and must not bow as they do.
Vec3 extraBend(const Shore& shore, const Vec3& cubicBend, double span, double most) {
    if (!shore.curvature) {
        return {};
    }
    const Vec3 extra = *shore.curvature * square(span) - across(cubicBend, shore.direction);
    return length(extra) > most ? extra * (most / length(extra)) : extra;
}

void addBridge(const SurveyLine& line, std::size_t index, double reach,
               std::vector<BridgePoint>& bridge) {
    const std::size_t next = (index + 1) % line.points.size();
    const double span = line.stepAfter(index);
    const Vec3 chord = line.points[next] - line.points[index];

    const Shore near = shoreOf(shorePoints(line, index, false, reach), chord);
    const Shore far = shoreOf(shorePoints(line, next, true, reach), -chord);

    const Vec3 leaving = near.direction * span;
    const Vec3 arriving = -far.direction * span;
    const Vec3 nearBend = 6.0 * chord - 4.0 * leaving - 2.0 * arriving;
    const Vec3 farBend = 2.0 * leaving + 4.0 * arriving - 6.0 * chord;
    const double most = std::max(length(nearBend), length(farBend));
    const Vec3 nearExtra = extraBend(near, nearBend, span, most);
    const Vec3 farExtra = extraBend(far, farBend, span, most);

    // Even a line of two points then has the four that settle a spline.
    const int steps = std::max(static_cast<int>(std::ceil(span / bridgePointSpacing)), 3);
    for (int step = 1; step < steps; ++step) {
        const double t = 1.0 * step / steps;
        bridge.push_back({line.distances[index] + t * span,
                          hermite(line.points[index], leaving, line.points[next], arriving, t) +
                              0.5 * square(t * (1.0 - t)) * glm::mix(nearExtra, farExtra, t)});
    }
}

} // namespace

std::vector<BridgePoint> bridgeGaps(const SurveyLine& line, double reach) {
    std::vector<BridgePoint> bridge;
    for (std::size_t i = 0; i < line.points.size(); ++i) {
        if (line.stepAfter(i) > line.longestStep) {
            addBridge(line, i, reach, bridge);
        }
    }
    return bridge;
}

} // namespace camelback
