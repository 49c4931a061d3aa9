#pragma once

#include "core/structure/steel_frame.h"

namespace camelback {

/// The wind's pressures, in pascals.
double windPressureInUse(const StructureSettings& settings);
double stormPressure(const StructureSettings& settings);

/// The side of a train adds this to the track's drag width while the ride is in use.
constexpr double trainDragWidth = 1.8;

/// The directions of a pair of `WindCases`.
constexpr std::array<Vec3, 2> windDirections{Vec3(1.0, 0.0, 0.0), Vec3(0.0, 0.0, 1.0)};

/// With its fittings.
double massPerMetre(const BeamSection& section, const StructureSettings& settings);

/// The frame's own weight, and the wind across each beam.
FrameLoads stillLoadsOf(const SteelFrame& frame, const StructureSettings& settings);

} // namespace camelback
