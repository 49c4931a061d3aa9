#pragma once

#include "core/edit/zoning/find_zones.h"
#include "core/edit/zoning/shape_profile.h"
#include "core/physics/ride.h"
#include "core/physics/speed_profile.h"

namespace camelback {

/// A track whose zones are being found by running trains over it.
struct ZoneTrials {
    Track track; ///< Without zones.
    RollIs roll = RollIs::Unknown;
    ShapeProfile shape;
    /// From the station's start, or the track's; on a circuit, distances count on into the next
    /// lap.
    Range lap;
    std::vector<Zone> zones; ///< In riding order, with distances within `lap`.

    /// The track with those zones.
    Track zoned() const;
    Ride run(const Train& train) const;

    /// Where the track that leads into the station with no more hills begins.
    double homeStretchStart() const;
    /// How badly the track at `distance` suits that speed, in g: the lateral force or, without a
    /// designed roll, the force beyond the usual.
    double strainAt(double distance, double speed) const;
    /// A brake over `span` that is just strong enough to bring a train from `speeds` to `speed`,
    /// within what riders bear.
    Zone brakeOn(Range span, const SpeedProfile& speeds, double speed) const;
    /// Metres of head that it has to take from the train.
    double headToLose(Range span, const SpeedProfile& speeds, double speed = 0.0) const;
};

constexpr double gentlestBrakeG = 0.4;
constexpr double hardestBrakeG = 0.9;
/// Of `strainAt`: no designer leaves more.
constexpr double mostLikelyStrain = 1.2;

/// Adds what it takes to get `train` over the summit: lifts, launches and tyres. Beyond the summit,
/// and on an open track, only a shape that is plainly a lift's or a launch's is given one, so that
/// too much friction shows as a stall.
void addDrives(ZoneTrials& trials, const Train& train);

/// Adds a brake on each level straight of a circuit that was plainly built for one, or after which
/// the track is made for a slower train.
void addCourseBrakes(ZoneTrials& trials, const Train& train);

/// Adds the final brakes that let `train` stop in the station, and tyres from them to it.
void addFinalBrakes(ZoneTrials& trials, const Train& train);

} // namespace camelback
