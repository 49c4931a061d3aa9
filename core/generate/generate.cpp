#include "core/generate/generate.h"

#include "core/generate/connect.h"
#include "core/generate/ride_score.h"
#include "core/math/error.h"

#include <numeric>

namespace camelback {

Layout generate(const Brief& /*brief*/, const Progress& /*progress*/, KeepRejected /*keep*/) {
    throw Error("the generator is not built yet");
}

Track regenerateSpan(const Track& /*track*/, Range /*span*/, const Brief& /*brief*/,
                     const Progress& /*progress*/) {
    throw Error("the generator is not built yet");
}

Track closeCircuit(const Track& /*track*/, const Brief& /*brief*/, const Progress& /*progress*/) {
    throw Error("the generator is not built yet");
}

double SegmentScore::total() const {
    return std::accumulate(scores.begin(), scores.end(), 0.0);
}

std::vector<SegmentScore> scoreRide(const Ride& /*ride*/, const Preferences& /*preferences*/,
                                    std::span<const double> /*segmentBounds*/) {
    return {};
}

} // namespace camelback
