#pragma once

#include "core/io/nl2_park/park_file.h"

namespace camelback {

/// Points along a park's track, a few to a metre. The lists have an entry for each.
struct Nl2Samples {
    std::vector<Vec3> points;
    std::vector<double> positions; ///< Rising.

    /// The index of the point at a position, with a fraction.
    double indexAt(double position) const;
};

/// Throws `Error` if the track is too long or has no length.
Nl2Samples sampleSpline(const Nl2Track& track);

/// The rider's up at each of the track's samples.
std::vector<Vec3> upsAlong(const Nl2Track& track, const Nl2Samples& samples);

} // namespace camelback
