#pragma once

#include "core/physics/ride.h"

namespace camelback {

/// Seconds over which a drive takes hold of a train and lets go of it.
constexpr double driveEaseTime = 0.4;
/// Seconds in which a drive closes most of a small gap to its speed.
constexpr double driveResponseTime = 0.35;

/// A train that passes the end of a pausing zone by more metres than this has run through it.
constexpr double pauseSlack = 0.5;

/// A mark for the train's middle along the rails, and the zone that is to stop it there.
struct StoppingPlace {
    std::size_t zone = 0;
    double rail = 0.0;
};

/// What the drives are told about a train.
struct DriveOrders {
    double way = 1.0;        ///< 1 while it runs forwards, and -1 backwards.
    double sinceStart = 0.0; ///< Seconds since it last stood.
    std::optional<StoppingPlace> stop;
    std::optional<StoppingPlace> pause;
    bool emergency = false; ///< It has failed, and every drive is to stop it.
};

/// The lifts, launches, brakes and tyres of a track, as they act on one train.
class Drives {
public:
    Drives(const Rails& rails, const Train& train);

    /// Where the train's middle starts and finishes its run, along the rails.
    Range run() const { return m_run; }
    bool startsInStation() const { return m_station.has_value(); }
    /// On a circuit or a shuttle.
    bool endsInStation() const { return m_station && (m_lap || m_shuttles); }

    /// Counts the train's passes, as its middle comes to `rail`.
    void follow(double rail);
    void forgetPasses();
    /// Whether some drive's passes still have the train turn back.
    bool expectsReversal() const;

    /// Where the station is to stop a train at `rail` that has made its run, if it has.
    std::optional<StoppingPlace> homeFor(double rail) const;
    /// Where a train at `rail` is to pause, if it is on a zone that has yet to let it go.
    std::optional<StoppingPlace> pauseFor(double rail) const;
    /// Has that zone let the train go, and returns the seconds for which it was to keep it.
    double release(std::size_t zone);
    /// Whether any car is on that zone.
    bool reaches(std::size_t zone, double rail) const;

    /// Completes `state`, whose acceleration so far is that of the coasting train.
    void act(TrainState& state, const DriveOrders& orders) const;

private:
    struct Drive {
        Zone zone;
        Range reach;            ///< Of the train's middle, while any car is on the zone.
        std::size_t visits = 0; ///< With the present one.
        bool occupied = false;
        bool released = false;    ///< The pause of this visit is over.
        double beforePause = 0.0; ///< Metres from the start of its reach to where a train pauses.

        /// Null if none is listed for this visit.
        const Pass* pass() const;
    };
    struct Efforts;

    /// How far the train's middle is into a drive's reach, if it is within it.
    std::optional<double> entered(const Drive& drive, double rail) const;
    /// How firmly a drive holds the train, from 0 to 1; none if no car is on it.
    std::optional<double> grip(const Drive& drive, const TrainState& state) const;

    void addEffort(const Drive& drive, double firmness, const TrainState& state,
                   const DriveOrders& orders, Efforts& efforts) const;
    /// What a drive adds to bring a train to `speed`, where forwards is the way of that speed.
    double effortTowards(const Zone& zone, double speed, const TrainState& state,
                         double wakening) const;
    /// The most acceleration that magnets give at that speed.
    double magneticPull(const Zone& zone, double speed) const;
    void stopAt(const StoppingPlace& place, double way, TrainState& state) const;

    std::vector<Drive> m_drives; ///< One for each zone.
    std::optional<std::size_t> m_station;
    std::optional<double> m_lap; ///< The length of a circuit's rails.
    bool m_countsVisits = false;
    bool m_shuttles = false;
    double m_mass;
    double m_fullMass;
    Range m_run;
};

} // namespace camelback
