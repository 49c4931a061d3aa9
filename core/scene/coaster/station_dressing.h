#pragma once

#include "core/scene/blocks.h"
#include "core/scene/coaster/ride_space.h"

namespace camelback {

/// The frame of a station that is to be dressed. Heights count from the rails, and sideways offsets
/// towards the boarding platform.
struct StationShell {
    /// Upright on the rail line, in the middle of a bay.
    struct Bay {
        Pose pose;
        double halfLength = 0.0;
        double foot = 0.0; ///< Safely below the ground there.
    };

    std::vector<Bay> bays; ///< An odd number, in riding order; the stairs leave the middle one.
    double side = 1.0;     ///< 1 if riders board from their right, else -1.
    Range walls;           ///< The platforms' outer edges.
    double deck = 0.0;
    double eaves = 0.0;
    double roofPitch = 0.0;
};

/// What makes a building of the shell: lower storeys, arcades, gables, a porch, a booth, roof
/// lights and a clock tower. Each is left out whole if it would be in the ride's way.
Blocks stationDressing(const StationShell& shell, const RideSpace& space);

} // namespace camelback
