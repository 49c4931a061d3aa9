#pragma once

#include "core/physics/ride.h"

namespace camelback {

/// Seconds over which a drive takes hold of a train and lets go of it.
constexpr double driveEaseTime = 0.4;
/// Seconds in which a drive closes most of a small gap to its speed.
constexpr double driveResponseTime = 0.35;

/// The lifts, launches, brakes and tyres of a track, as they act on one train.
class Drives {
public:
    Drives(const Rails& rails, const Train& train);

    /// Where the train's middle starts and finishes its run, along the rails.
    Range run() const { return m_run; }
    bool startsInStation() const { return m_station.has_value(); }
    bool endsInStation() const { return m_station && m_lap; }

    /// Completes `state`, whose acceleration so far is that of the coasting train.
    void act(TrainState& state, double time) const;

private:
    struct Drive {
        Zone zone;
        Range reach; ///< Of the train's middle, while any car is on the zone.
    };

    /// How firmly a drive holds the train, from 0 to 1; none if no car is on it.
    std::optional<double> grip(const Drive& drive, const TrainState& state) const;
    double wantedAcceleration(const Zone& zone, const TrainState& state, double time) const;
    void stopInStation(TrainState& state) const;

    std::vector<Drive> m_drives;
    std::optional<Drive> m_station;
    std::optional<double> m_lap; ///< The length of a circuit's rails.
    Range m_run;
};

} // namespace camelback
