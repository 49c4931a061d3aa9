#include "core/track/track_path.h"

#include "core/math/error.h"
#include "core/math/hermite.h"

#include <limits>

namespace camelback {
namespace {

constexpr std::size_t marksPerSpan = 4;
constexpr double markStep = 1.0 / marksPerSpan;

/// Keeps divisions finite where nodes coincide.
constexpr double leastPace = 1e-9;

double paceAt(const Track& track, const QuinticSpan& span, const QuinticWeights& slope) {
    return std::max(length(weigh(track.nodes, span, slope)), leastPace);
}

} // namespace

TrackPath::TrackPath(Track track) : m_track(std::move(track)) {
    validate(m_track);
    std::array<QuinticWeights, 2 * marksPerSpan + 1> slopes{};
    for (std::size_t i = 0; i < slopes.size(); ++i) {
        slopes[i] = slopeWeights(0.5 * markStep * static_cast<double>(i));
    }

    const QuinticLayout layout = m_track.layout();
    m_marks.reserve(layout.spanCount() * marksPerSpan + 1);
    m_marks.push_back({0.0, paceAt(m_track, spanAt(layout, 0.0), slopes[0])});
    for (std::size_t index = 0; index < layout.spanCount(); ++index) {
        const QuinticSpan span = spanAt(layout, static_cast<double>(index));
        for (std::size_t i = 1; i < slopes.size(); i += 2) {
            const Mark last = m_marks.back();
            const double middle = paceAt(m_track, span, slopes[i]);
            const double end = paceAt(m_track, span, slopes[i + 1]);
            const double simpson = markStep * (last.pace + 4.0 * middle + end) / 6.0;
            m_marks.push_back({last.distance + simpson, end});
        }
    }
    if (length() < 0.01) {
        throw Error("the track's nodes double back on each other, and leave it no length");
    }
}

TrackPoint TrackPath::at(double distance) const {
    const double within = closed() ? distance : std::clamp(distance, 0.0, length());
    TrackPoint point = pointAtParameter(m_track, parameterAt(within));
    if (within != distance) {
        point = {point.position + point.frame.front * (distance - within), point.frame};
    }
    return point;
}

std::vector<Pose> TrackPath::poses(Range span, double spacing) const {
    const int steps = std::max(1, static_cast<int>(std::ceil(std::abs(span.size()) / spacing)));
    std::vector<Pose> result;
    result.reserve(static_cast<std::size_t>(steps) + 1);
    for (int i = 0; i <= steps; ++i) {
        result.push_back(at(span.from + span.size() * i / steps).pose());
    }
    return result;
}

double TrackPath::parameterAt(double distance) const {
    const auto spans = static_cast<double>(m_track.layout().spanCount());
    const double laps = closed() ? std::floor(distance / length()) : 0.0;
    distance -= laps * length();
    if (distance <= 0.0) {
        return laps * spans + distance / m_marks.front().pace;
    }
    if (!(distance < length())) {
        return (laps + 1.0) * spans + (distance - length()) / m_marks.back().pace;
    }
    const auto next = std::ranges::upper_bound(m_marks, distance, {}, &Mark::distance);
    const Mark& mark = *(next - 1);
    const double width = next->distance - mark.distance;
    // A cubic with slopes over three times its chord's would run backwards.
    const auto slope = [width](const Mark& end) {
        return std::min(width / end.pace, 3.0 * markStep);
    };
    const double start = markStep * static_cast<double>(next - m_marks.begin() - 1);
    return laps * spans + hermite(start, slope(mark), start + markStep, slope(*next),
                                  (distance - mark.distance) / width);
}

double TrackPath::distanceAt(double parameter) const {
    const auto spans = static_cast<double>(m_track.layout().spanCount());
    const double laps = closed() ? std::floor(parameter / spans) : 0.0;
    parameter -= laps * spans;
    if (parameter <= 0.0) {
        return laps * length() + parameter * m_marks.front().pace;
    }
    if (!(parameter < spans)) {
        return (laps + 1.0) * length() + (parameter - spans) * m_marks.back().pace;
    }
    const auto index = static_cast<std::size_t>(parameter / markStep);
    const Mark& mark = m_marks[index];
    const Mark& next = m_marks[index + 1];
    return laps * length() + hermite(mark.distance, mark.pace * markStep, next.distance,
                                     next.pace * markStep,
                                     parameter / markStep - static_cast<double>(index));
}

double TrackPath::nearestDistance(const Vec3& point) const {
    const QuinticLayout layout = m_track.layout();
    const QuinticWeights atStart = valueWeights(0.0);
    double nearest = 0.0;
    double leastGap = std::numeric_limits<double>::infinity();
    for (std::size_t index = 0; index < layout.spanCount(); ++index) {
        const QuinticSpan span = spanAt(layout, static_cast<double>(index));
        const double gap = distance(point, weigh(m_track.nodes, span, atStart));
        if (gap < leastGap) {
            leastGap = gap;
            nearest = m_marks[index * marksPerSpan].distance;
        }
    }

    constexpr int newtonSteps = 8;
    for (int step = 0; step < newtonSteps; ++step) {
        const TrackPoint here = at(nearest);
        const Vec3 offset = point - here.position;
        nearest += dot(offset, here.frame.front) / std::max(1.0 - dot(offset, here.curvature), 0.5);
    }
    return closed() ? wrap(nearest, length()) : std::clamp(nearest, 0.0, length());
}

TrackPoint pointAtParameter(const Track& track, double parameter) {
    const QuinticSpan span = spanAt(track.layout(), parameter);
    const QuinticWeights value = valueWeights(span.t);
    const QuinticWeights slope = slopeWeights(span.t);

    const Vec3 velocity = weigh(track.nodes, span, slope);
    const double perMetre = 1.0 / std::max(glm::length(velocity), leastPace);
    const Vec3 upHint = weigh(track.ups, span, value);
    const Frame frame = frameFacing(velocity, upHint);
    const Vec3 bend = weigh(track.nodes, span, bendWeights(span.t));
    const Vec3 curvature = across(bend, frame.front) * square(perMetre);

    // The derivative of the hint's part across the heartline, seen along the rider's right.
    const Vec3 upDrift =
        weigh(track.ups, span, slope) * perMetre - curvature * dot(upHint, frame.front);
    const double twist = dot(upDrift, frame.right()) / std::max(dot(upHint, frame.up), leastPace);
    return {weigh(track.nodes, span, value), frame, curvature, twist};
}

} // namespace camelback
