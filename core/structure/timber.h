#pragma once

#include "core/structure/structure.h"

namespace camelback {

double timberVolumeOf(const Member& member);

/// For each metre of wooden track: cubic metres of planks and sleepers, and kilograms in all.
struct WoodenTrackLoad {
    double timber = 0.0;
    double steel = 0.0; ///< The running strips.
    double mass = 0.0;
};

WoodenTrackLoad woodenTrackLoad(const TrackDesign& design, double gauge,
                                const StructureSettings& settings);

/// Fills in a wooden ride's quantities and footer loads. Timber is not analysed as a frame: track
/// hands its loads to the bents on either side, and each bent stands as a rigid body on its
/// footers.
void loadTimber(Structure& structure, std::span<const TrainLoad> loads,
                const StructureBrief& brief);

} // namespace camelback
