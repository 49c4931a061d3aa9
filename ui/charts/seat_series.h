#pragma once

#include "ui/charts/channels.h"
#include "ui/charts/chart.h"

namespace camelback {

struct Derived;

/// What runs along a plot's x axis, and in which units.
struct Abscissa {
    enum class Kind { Time, Distance };

    Kind kind = Kind::Time;
    UnitSystem units = UnitSystem::Metric;

    DisplayUnit display() const {
        return displayUnit(kind == Kind::Time ? Unit::Seconds : Unit::Metres, units);
    }
};

/// One seat's ride, as plots read it. Its distances are along the heartline from the track's start,
/// and count on past the end of a circuit's lap. On the axis they count on too while the train runs
/// backwards, and a place lies where the seat first passes it.
class SeatSeries {
public:
    /// `derived` must have a ride.
    SeatSeries(const Derived& derived, const Seat& seat);

    const Ride& ride() const { return *m_ride; }
    const Seat& seat() const { return m_seat; }
    const ForceTrace& filteredForces() const { return m_filtered; }

    /// In the unit that the channel is held in; `time` is held within the ride.
    double valueAt(Channel channel, double time) const;
    /// In the units that are shown.
    QList<QPointF> line(Channel channel, const Abscissa& abscissa) const;

    double distanceAt(double time) const;
    /// Whether the train gets as far as a distance within the lap.
    bool reaches(double place) const;
    /// When the seat passes a distance within the lap; the ride's end if it never does.
    double timeAtPlace(double place) const;

    double xAt(double time, const Abscissa& abscissa) const;
    double timeAtX(double x, const Abscissa& abscissa) const;
    /// Where a span of track lies on the axis; none if the seat never gets there.
    std::optional<Range> xOver(Range span, const Abscissa& abscissa) const;

private:
    double valueOf(Channel channel, std::size_t index) const;
    double timeAtDistance(double distance) const;
    double distanceOfPlace(double place) const;

    std::shared_ptr<const Ride> m_ride;
    Seat m_seat;
    double m_ground;
    std::vector<SeatSample> m_samples;
    ForceTrace m_filtered;
    std::vector<double> m_distances;
};

} // namespace camelback
