#include "core/io/nl2_park/park_spline.h"
#include "core/math/frame.h"

namespace camelback {
namespace {

/// Of rolls nearer together than this many metres, the last counts.
constexpr double closestRolls = 0.01;

/// A roll as an angle from the frame that twists least, positive to the right.
struct RollKnot {
    double distance = 0.0;
    double angle = 0.0;
    bool rests = false;
    double rate = 0.0; ///< Radians a metre.
};

std::vector<Frame> untwistedFrames(const std::vector<Vec3>& points) {
    std::vector<Frame> frames;
    frames.reserve(points.size());
    for (std::size_t index = 0; index < points.size(); ++index) {
        const Vec3 chord = points[std::min(index + 1, points.size() - 1)] -
                           points[std::max<std::size_t>(index, 1) - 1];
        const Vec3 front = unitOr(chord, frames.empty() ? Frame().front : frames.back().front);
        frames.push_back(frames.empty() ? frameFacing(front) : carried(frames.back(), front));
    }
    return frames;
}

std::vector<RollKnot> rollKnotsOf(const Nl2Track& track, const Nl2Samples& samples,
                                  const std::vector<Frame>& frames,
                                  const std::vector<double>& distances) {
    constexpr Vec3 worldZ{0.0, 0.0, 1.0};
    std::vector<RollKnot> knots;
    for (const Nl2Roll& roll : track.rolls) {
        const double place = samples.indexAt(roll.position);
        const std::size_t index = std::min(static_cast<std::size_t>(place), frames.size() - 2);
        const double share = place - static_cast<double>(index);
        const Frame& before = frames[index];
        const Vec3 front =
            unitOr(glm::mix(before.front, frames[index + 1].front, share), before.front);
        const Frame level = frameFacing(front, roll.aboutVertical ? worldZ : worldUp);
        RollKnot knot{std::lerp(distances[index], distances[index + 1], share),
                      rollBetween(before, level) - radians(roll.leftDeg), roll.strict};
        if (!knots.empty() && knot.distance - knots.back().distance < closestRolls) {
            knots.pop_back();
        }
        if (!knots.empty()) {
            knot.angle = knots.back().angle + wrapAngle(knot.angle - knots.back().angle);
        }
        knots.push_back(knot);
    }
    return knots;
}

/// The rates of the cubic spline that is level at its ends and where it rests (Thomas's algorithm).
void solveRates(std::vector<RollKnot>& knots) {
    std::vector<double> coupling(knots.size());
    for (std::size_t index = 1; index + 1 < knots.size(); ++index) {
        const RollKnot& last = knots[index - 1];
        const RollKnot& next = knots[index + 1];
        RollKnot& knot = knots[index];
        if (!knot.rests) {
            const double behind = 1.0 / (knot.distance - last.distance);
            const double ahead = 1.0 / (next.distance - knot.distance);
            const double pull = 3.0 * ((knot.angle - last.angle) * square(behind) +
                                       (next.angle - knot.angle) * square(ahead));
            const double pivot = 2.0 * (behind + ahead) - behind * coupling[index - 1];
            coupling[index] = ahead / pivot;
            knot.rate = (pull - behind * last.rate) / pivot;
        }
    }
    for (std::size_t index = knots.size() - 1; index-- > 0;) {
        knots[index].rate -= coupling[index] * knots[index + 1].rate;
    }
}

double rollAngleAt(const std::vector<RollKnot>& knots, double distance) {
    const auto next = std::ranges::upper_bound(knots.begin() + 1, knots.end() - 1, distance, {},
                                               &RollKnot::distance);
    const RollKnot& last = next[-1];
    const double size = next->distance - last.distance;
    const double t = (distance - last.distance) / size;
    return std::lerp(last.angle, next->angle, ease(t)) +
           size * t * (1.0 - t) * (last.rate * (1.0 - t) - next->rate * t);
}

} // namespace

std::vector<Vec3> upsAlong(const Nl2Track& track, const Nl2Samples& samples) {
    const std::vector<Vec3>& points = samples.points;
    std::vector<double> distances{0.0};
    for (std::size_t index = 1; index < points.size(); ++index) {
        distances.push_back(distances.back() + distance(points[index - 1], points[index]));
    }
    const std::vector<Frame> frames = untwistedFrames(points);
    std::vector<RollKnot> knots = rollKnotsOf(track, samples, frames, distances);
    solveRates(knots);

    std::vector<Vec3> ups(points.size());
    for (std::size_t index = 0; index < ups.size(); ++index) {
        const double angle =
            knots.size() > 1 ? rollAngleAt(knots, distances[index]) : knots.front().angle;
        ups[index] = rolled(frames[index], angle).up;
    }
    return ups;
}

} // namespace camelback
