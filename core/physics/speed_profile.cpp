#include "core/physics/speed_profile.h"

#include "core/math/head.h"

namespace camelback {
namespace {

constexpr double profileSpacing = 1.0;
constexpr double notReached = -1.0;

/// For track that the train does not reach: the head that it keeps over a crest, and loses a metre.
constexpr double headOverCrests = 1.0;
constexpr double usualLossSlope = 0.025;

} // namespace

Ride simulateOnHeartline(const Track& track, Train train) {
    train.heartHeight = 0.0;
    return simulate(track, train);
}

SpeedProfile::SpeedProfile(const Ride& ride)
    : m_length(ride.path().length()), m_closed(ride.path().closed()),
      m_halfTrain(0.5 * ride.train.length()),
      m_spacing(m_length / std::ceil(m_length / profileSpacing)),
      m_speeds(static_cast<std::size_t>(std::lround(m_length / m_spacing)) + 1, notReached) {
    const std::size_t steps = m_speeds.size() - 1;
    const double start = std::max(ride.rails->distanceAt(ride.states.front().rail), 0.0);
    auto next = static_cast<std::size_t>(std::ceil(start / m_spacing));
    const std::size_t end = m_closed ? next + steps : steps + 1;
    const auto slotOf = [&](std::size_t index) { return m_closed ? index % steps : index; };

    for (const TrainState& state : ride.states) {
        const double reached = ride.rails->distanceAt(state.rail);
        for (; next < end && static_cast<double>(next) * m_spacing <= reached; ++next) {
            m_speeds[slotOf(next)] = std::abs(state.speed);
        }
    }
    double head = -std::numeric_limits<double>::infinity();
    for (; next < end; ++next) {
        const double height = ride.path().at(static_cast<double>(next) * m_spacing).position.y;
        head = std::max(head - usualLossSlope * m_spacing, height + headOverCrests);
        m_speeds[slotOf(next)] = speedFrom(head - height);
    }
    if (m_closed) {
        m_speeds.back() = m_speeds.front();
    }
    std::ranges::replace(m_speeds, notReached, ride.states.front().speed);
}

double SpeedProfile::at(double distance) const {
    const double within = m_closed ? wrap(distance, m_length) : std::clamp(distance, 0.0, m_length);
    const double place = within / m_spacing;
    const std::size_t index = std::min(static_cast<std::size_t>(place), m_speeds.size() - 2);
    return glm::mix(m_speeds[index], m_speeds[index + 1], place - static_cast<double>(index));
}

double SpeedProfile::fastestAt(double distance) const {
    return std::max({at(distance - m_halfTrain), at(distance), at(distance + m_halfTrain)});
}

} // namespace camelback
