#pragma once

#include "core/physics/ride.h"

namespace camelback {

/// The run of a train whose wheels are on the heartline, which the track's roll cannot affect.
Ride simulateOnHeartline(const Track& track, Train train);

/// How fast a ride passes each place along its heartline. Where the train never comes, the speeds
/// are those of one that just clears every hill.
class SpeedProfile {
public:
    explicit SpeedProfile(const Ride& ride);

    /// As the train's middle passes.
    double at(double distance) const;
    /// The most of any row.
    double fastestAt(double distance) const;

private:
    double m_length;
    bool m_closed;
    double m_halfTrain;
    double m_spacing;
    std::vector<double> m_speeds;
};

} // namespace camelback
