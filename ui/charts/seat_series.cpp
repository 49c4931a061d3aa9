#include "ui/charts/seat_series.h"

#include "core/physics/lap_start.h"
#include "core/project/pipeline.h"

namespace camelback {

SeatSeries::SeatSeries(const Derived& derived, const Seat& seat)
    : m_ride(derived.ride), m_seat(seat),
      m_ground(groundAtStart(m_ride->path(), *derived.site.terrain)),
      m_samples(traceSeat(*m_ride, seat)) {
    addRoughness(m_samples, derived.project.settings.safety.roughness);
    m_filtered = filtered(forcesOf(m_samples));

    const double lap = m_ride->path().length();
    m_distances.reserve(m_samples.size());
    m_distances.push_back(m_samples.front().distance);
    for (std::size_t index = 1; index < m_samples.size(); ++index) {
        const double step = m_samples[index].distance - m_samples[index - 1].distance;
        m_distances.push_back(m_distances.back() + std::abs(std::remainder(step, lap)));
    }
}

double SeatSeries::valueOf(Channel channel, std::size_t index) const {
    const SeatSample& sample = m_samples[index];
    switch (channel) {
    case Channel::Vertical:
        return sample.force.vertical;
    case Channel::Lateral:
        return sample.force.lateral;
    case Channel::Longitudinal:
        return sample.force.longitudinal;
    case Channel::Speed:
        return sample.speed;
    case Channel::Height:
        return m_ride->path().at(sample.distance).position.y - m_ground;
    case Channel::Bank:
        return degrees(bankOf(m_ride->path().at(sample.distance).frame));
    case Channel::RollRate:
        return degrees(sample.rollRate);
    case Channel::Jerk:
        break;
    }
    return onsetAt(m_filtered, &FeltForce::vertical, index);
}

double SeatSeries::valueAt(Channel channel, double time) const {
    return valueOf(channel, m_filtered.indexAt(time));
}

QList<QPointF> SeatSeries::line(Channel channel, const Abscissa& abscissa) const {
    const DisplayUnit across = abscissa.display();
    const DisplayUnit upward = displayUnit(infoOf(channel).unit, abscissa.units);
    std::vector<double> xs(m_samples.size());
    std::vector<double> ys(m_samples.size());
    for (std::size_t index = 0; index < m_samples.size(); ++index) {
        xs[index] = across.shown(abscissa.kind == Abscissa::Kind::Time ? m_filtered.timeAt(index)
                                                                       : m_distances[index]);
        ys[index] = upward.shown(valueOf(channel, index));
    }
    return thinnedLine(xs, ys);
}

double SeatSeries::distanceAt(double time) const {
    const std::size_t index = m_filtered.indexAt(time);
    return m_ride->reversals > 0 ? m_samples[index].distance : m_distances[index];
}

double SeatSeries::timeAtDistance(double distance) const {
    const auto index = std::ranges::lower_bound(m_distances, distance) - m_distances.begin();
    return std::min(static_cast<double>(index) * rideStep, m_ride->duration());
}

double SeatSeries::distanceOfPlace(double place) const {
    const double start = m_distances.front();
    return m_ride->path().closed() ? start + wrap(place - start, m_ride->path().length()) : place;
}

bool SeatSeries::reaches(double place) const {
    if (m_ride->reversals > 0) {
        return camelback::timeAtDistance(*m_ride, m_seat, place).has_value();
    }
    return m_ride->outcome == Outcome::Completes || distanceOfPlace(place) <= m_distances.back();
}

double SeatSeries::timeAtPlace(double place) const {
    if (m_ride->reversals > 0) {
        return camelback::timeAtDistance(*m_ride, m_seat, place).value_or(m_ride->duration());
    }
    return timeAtDistance(distanceOfPlace(place));
}

double SeatSeries::xAt(double time, const Abscissa& abscissa) const {
    return abscissa.kind == Abscissa::Kind::Time
               ? time
               : abscissa.display().shown(m_distances[m_filtered.indexAt(time)]);
}

double SeatSeries::timeAtX(double x, const Abscissa& abscissa) const {
    return abscissa.kind == Abscissa::Kind::Time ? std::clamp(x, 0.0, m_ride->duration())
                                                 : timeAtDistance(abscissa.display().held(x));
}

std::optional<Range> SeatSeries::xOver(Range span, const Abscissa& abscissa) const {
    if (m_ride->reversals > 0) {
        if (!reaches(span.from) && !reaches(span.to)) {
            return std::nullopt;
        }
        const auto xOf = [&](double end, double other) {
            return xAt(timeAtPlace(reaches(end) ? end : other), abscissa);
        };
        const auto [first, last] = std::minmax({xOf(span.from, span.to), xOf(span.to, span.from)});
        return Range{first, last};
    }
    const double from = distanceOfPlace(span.middle()) - 0.5 * span.size();
    if (from > m_distances.back()) {
        return std::nullopt;
    }
    return Range{xAt(timeAtDistance(from), abscissa),
                 xAt(timeAtDistance(from + span.size()), abscissa)};
}

} // namespace camelback
