#pragma once

#include "core/edit/zoning/shape_profile.h"
#include "core/physics/ride.h"

namespace camelback {

/// A track whose zones are being found by running trains over it.
struct ZoneTrials {
    Track track; ///< Without zones.
    ShapeProfile shape;
    /// From the station's start, or the track's; on a circuit, distances count on into the next
    /// lap.
    Range lap;
    std::vector<Zone> zones; ///< In riding order, with distances within `lap`.

    /// The track with those zones.
    Track zoned() const;
    Ride run(const Train& train) const;
};

/// Adds what it takes to get `train` over the summit: lifts, launches and tyres. Beyond the summit,
/// and on an open track, only a shape that is plainly a lift's or a launch's is given one, so that
/// too much friction shows as a stall.
void addDrives(ZoneTrials& trials, const Train& train);

/// Adds the final brakes that let `train` stop in the station, and tyres from them to it.
void addFinalBrakes(ZoneTrials& trials, const Train& train);

} // namespace camelback
