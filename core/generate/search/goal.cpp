#include "core/generate/search/goal.h"

#include "core/physics/drives.h"

#include <limits>

namespace camelback {
namespace {

Vec2 rightOf(const Vec2& heading) {
    return {-heading.y, heading.x};
}

/// The angle turned, to the right if `side` is 1 and to the left if -1, between two headings.
double turnBetween(const Vec2& from, const Vec2& to, double side) {
    // The ride can weave, so a slight turn the wrong way need not cost a full circle.
    constexpr double forgiven = 0.2;
    const double angle = side * std::atan2(dot(rightOf(from), to), dot(from, to));
    return angle < -forgiven ? angle + 2.0 * pi : std::abs(angle);
}

} // namespace

double brakeRunLength(double speed, double brakeG) {
    const double easing = 0.5 * driveEaseTime * speed + 4.0 * driveResponseTime * creepSpeed;
    return square(speed) / (2.0 * brakeG * gravity) + easing;
}

double Goal::runIn(const Motion& motion) const {
    if (!brakeG) {
        return 0.0;
    }
    // The run slopes, so the entry's height and the speed there depend on its length.
    const double headOverEnd = std::max(motion.head() + motion.hotGain - point.position.y, 1.0);
    const double kineticHead = headOverEnd / (1.0 - point.frame.front.y / *brakeG);
    return brakeRunLength(std::sqrt(2.0 * gravity * kineticHead), *brakeG);
}

Pose Goal::entry(const Motion& motion) const {
    return {point.position - point.frame.front * runIn(motion), point.frame};
}

Controls Goal::controls(double arrivalHead) const {
    return controlsOn(point, std::max(arrivalHead - point.position.y, 0.1));
}

Vec2 planHeading(const Frame& frame) {
    return inPlan(unitOr(across(frame.front, worldUp), Frame{}.front));
}

double turningRadius(double speed, double maxG) {
    return square(speed) / (gravity * 0.62 * maxG);
}

double turningDistance(const Vec2& from, const Vec2& fromHeading, const Vec2& to,
                       const Vec2& toHeading, double radius) {
    double shortest = std::numeric_limits<double>::max();
    for (const double first : {-1.0, 1.0}) {
        for (const double second : {-1.0, 1.0}) {
            const Vec2 between = to + rightOf(toHeading) * (second * radius) - from -
                                 rightOf(fromHeading) * (first * radius);
            const double offset = (second - first) * radius;
            const double apartSquared = dot(between, between) + 1e-9;
            if (apartSquared > square(offset)) {
                const double straight = std::sqrt(apartSquared - square(offset));
                const Vec2 along = (between * straight - rightOf(between) * offset) / apartSquared;
                const double turned =
                    turnBetween(fromHeading, along, first) + turnBetween(along, toHeading, second);
                shortest = std::min(shortest, straight + radius * turned);
            }
        }
    }
    return shortest;
}

} // namespace camelback
