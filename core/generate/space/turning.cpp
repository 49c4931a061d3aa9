#include "core/generate/space/turning.h"

#include "core/math/scalar.h"

#include <limits>

namespace camelback {
namespace {

/// The angle turned, to the right if `side` is 1 and to the left if -1, between two headings.
double turnBetween(const Vec2& from, const Vec2& to, double side) {
    // The ride can weave, so a slight turn the wrong way need not cost a full circle.
    constexpr double forgiven = 0.2;
    const double angle = side * std::atan2(dot(rightOf(from), to), dot(from, to));
    return angle < -forgiven ? angle + 2.0 * pi : std::abs(angle);
}

} // namespace

Vec2 planHeading(const Frame& frame) {
    return inPlan(unitOr(across(frame.front, worldUp), Frame{}.front));
}

double turningRadius(double speed, double maxG) {
    constexpr double turningShareOfG = 0.62;
    return square(speed) / (gravity * turningShareOfG * maxG);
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
