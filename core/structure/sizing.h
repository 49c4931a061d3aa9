#pragma once

#include "core/structure/structure.h"

namespace camelback {

struct SizedFrame {
    FrameAnalysis analysis;
    std::vector<FooterLoads> anchorLoads;
};

/// Gives every span and every member of `supports` the lightest section that passes and has room,
/// and analyses the result. `frame` is that of `supports`, and something must hold its track.
SizedFrame sizeFrame(SteelFrame frame, std::vector<Support>& supports,
                     std::span<const TrainLoad> loads, const StructureBrief& brief,
                     const Progress& progress);

} // namespace camelback
