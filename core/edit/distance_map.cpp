#include "core/edit/distance_map.h"

#include "core/edit/spans.h"

#include <algorithm>

namespace camelback {

namespace {

std::optional<double> lapOf(const TrackPath& path) {
    return path.closed() ? std::optional(path.length()) : std::nullopt;
}

/// A place on a circuit's start must not slip round to its end, and change the order of things.
double withinLap(double distance, double lap) {
    const double within = wrap(distance, lap);
    return within > lap - samePlace ? 0.0 : within;
}

} // namespace

DistanceMap::DistanceMap(const TrackPath& before, const TrackPath& after, std::vector<Pin> pins)
    : m_pins(std::move(pins)), m_lapBefore(lapOf(before)), m_lapAfter(lapOf(after)) {}

double DistanceMap::operator()(double distance) const {
    const double moved = unwrapped(distance);
    const double within = m_lapAfter ? withinLap(moved, *m_lapAfter) : moved;
    return m_next ? (*m_next)(within) : within;
}

std::optional<Range> DistanceMap::operator()(Range span) const {
    const double size = unwrapped(span.to) - unwrapped(span.from);
    if (size < samePlace) {
        return std::nullopt;
    }
    const double moved = unwrapped(span.from);
    const double from = m_lapAfter ? withinLap(moved, *m_lapAfter) : moved;
    return m_next ? (*m_next)(Range{from, from + size}) : Range{from, from + size};
}

DistanceMap DistanceMap::followedBy(const DistanceMap& next) const {
    DistanceMap both = *this;
    both.m_next = std::make_shared<const DistanceMap>(m_next ? m_next->followedBy(next) : next);
    return both;
}

double DistanceMap::unwrapped(double distance) const {
    double laps = 0.0;
    if (m_lapBefore) {
        laps = std::floor((distance - m_pins.front().before + samePlace) / *m_lapBefore);
        distance -= laps * *m_lapBefore;
    }
    const double lapsAfter = laps * m_lapAfter.value_or(0.0);
    const auto next = std::ranges::lower_bound(m_pins, distance, {}, &Pin::before);
    if (next == m_pins.begin()) {
        return next->after + lapsAfter;
    }
    const Pin& last = *std::prev(next);
    if (next == m_pins.end()) {
        return last.after + lapsAfter;
    }
    const double share = (distance - last.before) / (next->before - last.before);
    return std::lerp(last.after, next->after, share) + lapsAfter;
}

} // namespace camelback
