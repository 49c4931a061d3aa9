#pragma once

#include "core/math/shared.h"
#include "core/physics/force_trace.h"

#include <string>

namespace camelback {

struct Project;

// What a ride is held against.

/// An accelerometer log that is laid over the simulation.
struct SavedRecording {
    std::string name;
    Shared<ForceTrace> filteredForces; ///< In the log's own times.
    double shift = 0.0;                ///< Added to those, it gives the ride's.

    bool operator==(const SavedRecording&) const = default;
};

/// A copy of a ride, to compare with.
struct ComparedEntry {
    Shared<Project> ride; ///< It has no comparison of its own.
    std::string name;
    bool isGhost = false; ///< Whether it is drawn in the 3D view.

    bool operator==(const ComparedEntry& other) const;
};

} // namespace camelback
