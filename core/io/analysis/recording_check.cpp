#include "core/io/analysis/recording_check.h"

#include "core/safety/check_forces.h"
#include "core/safety/limit_use.h"

namespace camelback {

RecordingCheck checkRecording(const Recording& recording, const SafetySettings& settings) {
    const ForceTrace trace = filtered(recording.trace);
    Vec3 most = partsOf(trace.forces.front());
    Vec3 least = most;
    for (const FeltForce& force : trace.forces) {
        most = glm::max(most, partsOf(force));
        least = glm::min(least, partsOf(force));
    }
    return {curveUse(trace, settings), forceFrom(most), forceFrom(least),
            checkForces(trace, settings)};
}

} // namespace camelback
