#pragma once

#include "core/physics/force_trace.h"
#include "core/safety/finding.h"

#include <QString>

namespace camelback {

/// An accelerometer log that is laid over the simulation.
struct ShownRecording {
    QString name;
    ForceTrace filteredForces; ///< In the log's own times.
    double shift = 0.0;        ///< Added to those, it gives the ride's.
    Findings findings;         ///< With spans and places in the log's times.
};

} // namespace camelback
