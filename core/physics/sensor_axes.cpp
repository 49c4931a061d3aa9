#include "core/physics/sensor_axes.h"

#include "core/math/error.h"
#include "core/physics/log_moments.h"

#include <numeric>

namespace camelback {
namespace {

/// Calm readings further than this from 1 g show a sensor that was not zeroed.
constexpr double zeroTolerance = 0.1;
/// The cosine of 20 degrees: a calm moment further from up is on the lift, or in a hand.
constexpr double uprightCosine = 0.94;
/// Of 60 degrees: the most that up is taken to lean from the axis that was named for it.
constexpr double mostTiltCosine = 0.5;
/// The least swing, and the least push, in g, that show a direction.
constexpr double tellingG = 0.15;
/// The ride proper starts where the vertical swing first reaches this share of its greatest.
constexpr double rideStartShare = 0.6;
/// The lift or launch lies within this many seconds before that.
constexpr double departureSeconds = 60.0;

Vec3 vectorOf(SensorAxis axis) {
    const int index = static_cast<int>(axis);
    Vec3 vector{0.0};
    vector[index / 2] = index % 2 == 0 ? 1.0 : -1.0;
    return vector;
}

Vec3 medianOf(std::vector<Vec3> vectors) {
    const auto middle = vectors.begin() + std::ssize(vectors) / 2;
    Vec3 median;
    for (int axis = 0; axis < 3; ++axis) {
        std::ranges::nth_element(vectors, middle, {}, [=](const Vec3& v) { return v[axis]; });
        median[axis] = (*middle)[axis];
    }
    return median;
}

/// The first principal axis of the moments, by power iteration, pointing the way that they lie.
std::optional<Vec3> axisOfGreatestSwing(std::span<const LogMoment> moments) {
    Vec3 centre{0.0};
    for (const LogMoment& moment : moments) {
        centre += moment.mean / static_cast<double>(moments.size());
    }
    const auto swingOf = [&](const LogMoment& moment) { return length(moment.mean - centre); };
    const auto widest = std::ranges::max_element(moments, {}, swingOf);
    if (widest == moments.end() || swingOf(*widest) < tellingG) {
        return std::nullopt;
    }
    constexpr int rounds = 30;
    Vec3 axis = normalize(widest->mean - centre);
    for (int round = 0; round < rounds; ++round) {
        Vec3 next{0.0};
        for (const LogMoment& moment : moments) {
            next += (moment.mean - centre) * dot(moment.mean - centre, axis);
        }
        axis = normalize(next);
    }
    return dot(axis, centre) < 0.0 ? -axis : axis;
}

/// The moments that lead up to the first strong vertical force.
std::span<const LogMoment> departureOf(std::span<const LogMoment> moments, const Vec3& up) {
    if (moments.empty()) {
        return {};
    }
    const auto swingOf = [&](const LogMoment& moment) {
        return std::abs(dot(moment.mean, up) - 1.0);
    };
    const double strong = rideStartShare * swingOf(*std::ranges::max_element(moments, {}, swingOf));
    const auto start =
        std::ranges::find_if(moments, [&](const LogMoment& m) { return swingOf(m) >= strong; });
    const auto before = static_cast<std::size_t>(start - moments.begin());
    const auto most = static_cast<std::size_t>(departureSeconds / momentSeconds);
    return moments.first(before).last(std::min(before, most));
}

std::vector<Vec3> calmReadings(std::span<const LogMoment> moments) {
    std::vector<Vec3> calm;
    for (const LogMoment& moment : moments) {
        if (moment.isCalm()) {
            calm.push_back(moment.mean);
        }
    }
    return calm;
}

Vec3 zeroOffset(std::span<const Vec3> calm, const Vec3& up) {
    const auto isAboutOneG = [](const Vec3& v) {
        return std::abs(length(v) - 1.0) < zeroTolerance;
    };
    if (2 * std::ranges::count_if(calm, isAboutOneG) >= std::ssize(calm)) {
        return Vec3{0.0};
    }
    return medianOf({calm.begin(), calm.end()}) - up;
}

Vec3 truedOnCalm(const Vec3& up, std::vector<Vec3> calm) {
    std::erase_if(calm, [&](const Vec3& v) { return dot(unitOr(v, -up), up) < uprightCosine; });
    return calm.empty() ? up : normalize(medianOf(std::move(calm)));
}

Vec3 directionOfPush(std::span<const LogMoment> departure, const Vec3& up, const Vec3& offset) {
    Vec3 push{0.0};
    for (const LogMoment& moment : departure) {
        const Vec3 level = across(moment.mean - offset, up);
        push += length(level) > tellingG ? level * length(level) : Vec3{0.0};
    }
    if (length(push) < square(tellingG)) {
        throw Error("no lift or launch shows which of the sensor's axes is the front; name the "
                    "axes that point up and to the front");
    }
    return push;
}

} // namespace

FeltForce SensorMount::felt(const Vec3& reading) const {
    const Vec3 force = reading - offset;
    return {dot(force, rider.up), dot(force, rider.right()), dot(force, rider.front)};
}

SensorMount findMount(std::span<const Vec3> readings, double step, std::optional<SensorAxis> up,
                      std::optional<SensorAxis> front) {
    const std::vector<LogMoment> moments = momentsOf(readings, step);
    const std::optional<Vec3> swing = axisOfGreatestSwing(moments);
    if (!up && !swing) {
        throw Error("the force hardly changes, so it does not show which of the sensor's axes is "
                    "up; name the axes that point up and to the front");
    }
    Vec3 upward = up ? vectorOf(*up) : *swing;
    // A phone never sits square in a pocket, so a named axis only says roughly which way is up.
    const Vec3 tilted = swing && dot(*swing, upward) > mostTiltCosine ? *swing : upward;
    const std::span<const LogMoment> departure = departureOf(moments, tilted);
    const Vec3 offset = zeroOffset(calmReadings(departure), upward);
    if (offset == Vec3{0.0}) {
        upward = truedOnCalm(tilted, calmReadings(moments));
    }
    const Vec3 forward = front ? vectorOf(*front) : directionOfPush(departure, upward, offset);
    if (std::abs(dot(normalize(forward), upward)) > uprightCosine) {
        throw Error("the same axis of the sensor cannot point both up and to the front");
    }
    return {{normalize(across(forward, upward)), upward}, offset};
}

} // namespace camelback
