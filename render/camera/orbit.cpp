#include "render/camera/orbit.h"

#include <limits>

namespace camelback {
namespace {

constexpr Range orbitDistances{0.5, 30'000.0};
/// From straight down to well short of straight up, where the ground would be behind the eye.
constexpr Range orbitPitches{-0.5 * pi, 0.4 * pi};
/// The near plane keeps to this share of the distance, so that depth stays precise at any scale.
constexpr double nearestShare = 0.01;
constexpr double closestFocus = 5.0;
/// An orthographic eye stands this far back, so that no hill or track lies behind it.
constexpr double orthographicStandOff = 4000.0;
/// The share of the picture that framed points fill.
constexpr double framedShare = 0.88;

Frame lineOfSight(double heading, double pitch) {
    const Vec3 level = headingVector(heading);
    return {level * std::cos(pitch) + worldUp * std::sin(pitch),
            worldUp * std::cos(pitch) - level * std::sin(pitch)};
}

/// Along one axis of the picture: the middle of the points, and the distance that takes them in.
struct AxisFit {
    double middle = 0.0;
    double distance = 0.0;
};

AxisFit fitAxis(const Orbit& orbit, std::span<const Vec3> points, const Vec3& axis, double slope) {
    const Vec3 front = lineOfSight(orbit.heading, orbit.pitch).front;
    double high = std::numeric_limits<double>::lowest();
    double low = std::numeric_limits<double>::max();
    for (const Vec3& point : points) {
        const Vec3 offset = point - orbit.target;
        const double widening = orbit.orthographic ? 0.0 : slope * dot(offset, front);
        high = std::max(high, dot(offset, axis) - widening);
        low = std::min(low, dot(offset, axis) + widening);
    }
    return {0.5 * (high + low), 0.5 * (high - low) / slope};
}

} // namespace

Camera Orbit::camera() const {
    const Frame sight = lineOfSight(heading, pitch);
    Camera result{.pose = {target - sight.front * distance, sight},
                  .nearest = nearestShare * std::max(distance, closestFocus)};
    if (orthographic) {
        result.orthographicHeight = 2.0 * result.halfHeightAt(distance);
        result.pose.position = target - sight.front * orthographicStandOff;
        result.nearest = 1.0;
    }
    return result;
}

void Orbit::turn(double byHeading, double byPitch) {
    heading = wrapAngle(heading + byHeading);
    pitch = std::clamp(pitch + byPitch, orbitPitches.from, orbitPitches.to);
}

void Orbit::zoom(double factor, const Vec3& anchor) {
    const double zoomed = std::clamp(distance * factor, orbitDistances.from, orbitDistances.to);
    target = anchor + (target - anchor) * (zoomed / distance);
    distance = zoomed;
}

void Orbit::frame(std::span<const Vec3> points, double aspect) {
    if (points.empty()) {
        return;
    }
    target = Vec3(0.0);
    for (const Vec3& point : points) {
        target += point / static_cast<double>(points.size());
    }
    const Frame sight = lineOfSight(heading, pitch);
    const double slope = framedShare * Camera{}.halfHeightAt(1.0);
    const AxisFit wide = fitAxis(*this, points, sight.right(), slope * aspect);
    const AxisFit tall = fitAxis(*this, points, sight.up, slope);
    target += sight.right() * wide.middle + sight.up * tall.middle;
    distance =
        std::clamp(std::max(wide.distance, tall.distance), orbitDistances.from, orbitDistances.to);
}

} // namespace camelback
