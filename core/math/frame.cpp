#include "core/math/frame.h"

#include <algorithm>
#include <cmath>

namespace camelback {

Frame frameFacing(const Vec3& front, const Vec3& upHint) {
    const Vec3 unitFront = unitOr(front, Frame{}.front);
    const Vec3 spareHint = std::abs(unitFront.x) < 0.9 ? Vec3{1.0, 0.0, 0.0} : worldUp;
    return {unitFront, unitOr(across(upHint, unitFront), normalize(across(spareHint, unitFront)))};
}

Frame rolled(const Frame& frame, double angle) {
    return {frame.front, frame.up * std::cos(angle) + frame.right() * std::sin(angle)};
}

Frame carried(const Frame& frame, const Vec3& front) {
    const double turn = 1.0 + dot(frame.front, front);
    if (turn < 1e-9) {
        return frameFacing(front, frame.up);
    }
    return frameFacing(front, frame.up - (frame.front + front) * (dot(frame.up, front) / turn));
}

double rollBetween(const Frame& from, const Frame& to) {
    const Frame unrolled = carried(from, to.front);
    return std::atan2(dot(to.up, unrolled.right()), dot(to.up, unrolled.up));
}

double bankOf(const Frame& frame) {
    return std::atan2(-frame.right().y, frame.up.y);
}

double pitchOf(const Vec3& front) {
    return std::asin(std::clamp(front.y, -1.0, 1.0));
}

Vec3 headingVector(double heading) {
    return {std::cos(heading), 0.0, std::sin(heading)};
}

double headingOf(const Vec3& front) {
    return std::atan2(front.z, front.x);
}

} // namespace camelback
