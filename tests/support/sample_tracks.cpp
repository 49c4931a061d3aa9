#include "tests/support/sample_tracks.h"

#include "core/math/error.h"
#include "core/math/ramp.h"
#include "core/track/pose_fit.h"

namespace camelback {
namespace {

constexpr double ovalLap = 600.0;

double ovalHeading(double along) {
    constexpr double turnLength = 130.0;
    return pi *
           (easeGently((along - 130.0) / turnLength) + easeGently((along - 430.0) / turnLength));
}

double ovalHeight(double along) {
    static const std::vector<RampPoint> levels{
        {0.0, 3.0},   {24.0, 3.0},   {88.0, 24.0}, {150.0, 3.5}, {215.0, 11.0},
        {290.0, 3.5}, {345.0, 12.0}, {400.0, 3.5}, {480.0, 7.0}, {560.0, 3.0}};
    double height = levels.front().y;
    for (std::size_t i = 1; i < levels.size(); ++i) {
        const RampPoint& from = levels[i - 1];
        height += (levels[i].y - from.y) * easeGently((along - from.x) / (levels[i].x - from.x));
    }
    return height;
}

} // namespace

Track trackAlong(const Curve& position, const Curve& up, Range span, bool closed) {
    const int steps = static_cast<int>(span.size() / 0.25) + 1;
    std::vector<Pose> poses;
    for (int i = 0; i <= steps; ++i) {
        const double t = span.from + span.size() * i / steps;
        poses.push_back({position(t), frameFacing(position(t + 1e-4) - position(t - 1e-4), up(t))});
    }
    return trackThrough(poses, closed);
}

Track uprightTrack(const Curve& position, Range span, double entrySpeed) {
    const Curve up = [](double) { return worldUp; };
    Track track = trackAlong(position, up, span);
    track.entrySpeed = entrySpeed;
    return track;
}

Track straightTrack(const Vec3& from, const Vec3& to, double entrySpeed) {
    const Vec3 front = normalize(to - from);
    return uprightTrack([&](double t) { return from + front * t; }, {0.0, distance(from, to)},
                        entrySpeed);
}

Track sampleCircuit() {
    constexpr int steps = 2400;
    constexpr double step = ovalLap / steps;
    const auto rateOf = [](double (*function)(double), double along) {
        return function(along + 0.5) - function(along - 0.5);
    };
    std::vector<Pose> poses;
    Vec3 plan{-45.0, 0.0, -28.0};
    for (int i = 0; i <= steps; ++i) {
        const double along = i * step;
        const double head = 25.0 - 0.014 * along - ovalHeight(along);
        const double bank = std::atan(2.0 * head * rateOf(ovalHeading, along));
        const Vec3 front = headingVector(ovalHeading(along)) + worldUp * rateOf(ovalHeight, along);
        poses.push_back({plan + worldUp * ovalHeight(along), rolled(frameFacing(front), bank)});
        plan += headingVector(ovalHeading(along + 0.5 * step)) * step;
    }

    Track track = trackThrough(poses, true);
    const double lap = TrackPath(track).length();
    track.zones = {typicalZone(ZoneKind::Station, {0.0, 20.0}),
                   typicalZone(ZoneKind::Lift, {24.0, 93.0}),
                   typicalZone(ZoneKind::Brake, {lap - 40.0, lap})};
    return track;
}

std::string errorFrom(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

} // namespace camelback
