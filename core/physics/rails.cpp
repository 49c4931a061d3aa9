#include "core/physics/rails.h"

#include "core/math/hermite.h"

namespace camelback {
namespace {

/// Several points to each of the spline's spans keep interpolation errors under 0.005 g.
constexpr double railPointSpacing = 0.25;

/// Over a crest tighter than the heart's height the rails would fold back on themselves. No train
/// runs there, and the radius check says so; these bounds only keep the figures finite.
constexpr Range railPerMetre{0.2, 5.0};

/// The metres of rail for each metre of heartline.
double railRate(const TrackPoint& point, double railOffset) {
    const double along = 1.0 - railOffset * dot(point.curvature, point.frame.up);
    const double rate = std::sqrt(square(along) + square(railOffset * point.twist));
    return std::clamp(rate, railPerMetre.from, railPerMetre.to);
}

struct RailMark {
    double rail = 0.0;
    double rate = 1.0;
};

/// The length of rail up to each of `steps` even steps along the heartline.
std::vector<RailMark> measureRails(const TrackPath& path, double railOffset, int steps) {
    const double step = path.length() / steps;
    const auto rateAt = [&](double index) {
        return railRate(path.at(std::min(index * step, path.length())), railOffset);
    };
    std::vector<RailMark> marks{{0.0, rateAt(0.0)}};
    for (int i = 1; i <= steps; ++i) {
        const RailMark last = marks.back();
        const double rate = rateAt(i);
        marks.push_back(
            {last.rail + step * (last.rate + 4.0 * rateAt(i - 0.5) + rate) / 6.0, rate});
    }
    return marks;
}

RailPoint railPointAt(const TrackPath& path, double distance, double railOffset) {
    const TrackPoint point = path.at(distance);
    const Frame& frame = point.frame;
    const Vec3 right = frame.right();
    const double stretch = 1.0 / railRate(point, railOffset);
    const Vec3 spin{point.twist, -dot(point.curvature, right), dot(point.curvature, frame.up)};
    return {.distance = distance,
            .stretch = stretch,
            .skyward = {frame.front.y, frame.up.y, right.y},
            .spin = spin * stretch};
}

void differentiate(std::vector<RailPoint>& points, double step, bool closed) {
    const std::size_t last = points.size() - 1;
    for (std::size_t i = 0; i <= last; ++i) {
        const bool atEnd = i == 0 || i == last;
        const RailPoint& before = points[i > 0 ? i - 1 : (closed ? last - 1 : 0)];
        const RailPoint& after = points[i < last ? i + 1 : (closed ? 1 : last)];
        const double width = atEnd && !closed ? step : 2.0 * step;
        points[i].stretchRate = (after.stretch - before.stretch) / width;
        points[i].spinRate = (after.spin - before.spin) / width;
    }
}

} // namespace

Rails::Rails(TrackPath path, double railOffset) : m_path(std::move(path)) {
    const int steps = static_cast<int>(m_path.length() / (2.0 * railPointSpacing)) + 1;
    const double heartStep = m_path.length() / steps;
    const std::vector<RailMark> marks = measureRails(m_path, railOffset, steps);
    m_length = marks.back().rail;
    m_pointsPerMetre = 2.0 * steps / m_length;

    m_points.reserve(2 * marks.size());
    std::size_t index = 0;
    for (int i = 0; i <= 2 * steps; ++i) {
        const double rail = i / m_pointsPerMetre;
        while (index + 2 < marks.size() && marks[index + 1].rail < rail) {
            ++index;
        }
        const RailMark& mark = marks[index];
        const RailMark& next = marks[index + 1];
        const double width = next.rail - mark.rail;
        const double start = heartStep * static_cast<double>(index);
        const double distance = hermite(start, width / mark.rate, start + heartStep,
                                        width / next.rate, (rail - mark.rail) / width);
        m_points.push_back(
            railPointAt(m_path, std::clamp(distance, 0.0, m_path.length()), railOffset));
    }
    differentiate(m_points, 1.0 / m_pointsPerMetre, m_path.closed());
}

RailPoint Rails::at(double rail) const {
    if (!(rail >= 0.0 && rail <= m_length)) {
        if (!m_path.closed()) {
            const RailPoint& end = rail < 0.0 ? m_points.front() : m_points.back();
            return {.distance = distanceAt(rail), .stretch = end.stretch, .skyward = end.skyward};
        }
        rail = wrap(rail, m_length);
    }
    const auto [a, b, t] = between(rail);
    const auto mix = [t = t](const auto& from, const auto& to) { return from + (to - from) * t; };
    return {
        mix(a.distance, b.distance), mix(a.stretch, b.stretch), mix(a.stretchRate, b.stretchRate),
        mix(a.skyward, b.skyward),   mix(a.spin, b.spin),       mix(a.spinRate, b.spinRate)};
}

double Rails::distanceAt(double rail) const {
    const double laps = m_path.closed() ? std::floor(rail / m_length) : 0.0;
    rail -= laps * m_length;
    const double within = std::clamp(rail, 0.0, m_length);
    const auto [a, b, t] = between(within);
    const double beyond = (rail - within) * (rail < 0.0 ? a.stretch : b.stretch);
    return laps * m_path.length() + beyond +
           hermite(a.distance, a.stretch / m_pointsPerMetre, b.distance,
                   b.stretch / m_pointsPerMetre, t);
}

double Rails::railAt(double distance) const {
    const double laps = m_path.closed() ? std::floor(distance / m_path.length()) : 0.0;
    const auto next = std::ranges::upper_bound(m_points, distance - laps * m_path.length(), {},
                                               &RailPoint::distance);
    double rail =
        laps * m_length + static_cast<double>(next - m_points.begin() - 1) / m_pointsPerMetre;
    constexpr int newtonSteps = 3;
    for (int step = 0; step < newtonSteps; ++step) {
        rail += (distance - distanceAt(rail)) / at(rail).stretch;
    }
    return rail;
}

Rails::Neighbours Rails::between(double rail) const {
    const double place = rail * m_pointsPerMetre;
    const int index = std::min(static_cast<int>(place), static_cast<int>(m_points.size()) - 2);
    const auto first = static_cast<std::size_t>(index);
    return {m_points[first], m_points[first + 1], place - index};
}

} // namespace camelback
