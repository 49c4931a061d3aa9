#include "core/scene/coaster/rail_line.h"

namespace camelback {
namespace {

/// How far a swept rail may cut a bend, and how far it may twist, between two rings.
constexpr double sweepSag = 0.007;
constexpr double sweepTwist = radians(7.0);
constexpr Range ringSpacing{0.35, 3.5};

double ringStepAt(const TrackPoint& point) {
    constexpr double nearlyNone = 1e-6;
    const double forBend = std::sqrt(8.0 * sweepSag / (length(point.curvature) + nearlyNone));
    const double forTwist = sweepTwist / (std::abs(point.twist) + nearlyNone);
    return std::clamp(std::min(forBend, forTwist), ringSpacing.from, ringSpacing.to);
}

} // namespace

RailLine::RailLine(const TrackPath& path, const Train& train)
    : m_path(&path), m_railOffset(train.railOffset()) {}

Pose RailLine::at(double distance) const {
    const TrackPoint heart = m_path->at(distance);
    const Frame& frame = heart.frame;
    // Rails wind about a rolling heartline, so they do not run parallel to it.
    const Vec3 direction =
        frame.front * std::max(1.0 - m_railOffset * dot(heart.curvature, frame.up), 0.1) +
        frame.right() * (m_railOffset * heart.twist);
    return {heart.position + frame.up * m_railOffset,
            {normalize(direction), hung() ? -frame.up : frame.up}};
}

RailRun RailLine::smoothRun(Range span) const {
    RailRun run;
    for (double distance = span.from; distance < span.to - 0.1 * ringSpacing.from;) {
        run.distances.push_back(distance);
        const double step = ringStepAt(m_path->at(distance));
        distance += std::min(step, ringStepAt(m_path->at(distance + step)));
    }
    if (run.distances.empty()) {
        run.distances.push_back(span.from);
    }
    run.distances.push_back(span.to);
    for (const double distance : run.distances) {
        run.poses.push_back(at(distance));
    }
    return run;
}

RailRun RailLine::evenRun(Range span, double spacing) const {
    const int steps = std::max(1, static_cast<int>(std::lround(span.size() / spacing)));
    RailRun run;
    for (int step = 0; step <= steps; ++step) {
        run.distances.push_back(span.from + span.size() * step / steps);
        run.poses.push_back(at(run.distances.back()));
    }
    return run;
}

std::vector<Vec2> placesAlong(const TrackPath& path) {
    constexpr double count = 100.0;
    std::vector<Vec2> places;
    for (const Pose& pose : path.poses({0.0, path.length()}, path.length() / count)) {
        places.push_back(inPlan(pose.position));
    }
    return places;
}

} // namespace camelback
