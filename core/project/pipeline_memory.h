#pragma once

#include "core/project/memo.h"
#include "core/project/pipeline.h"

namespace camelback {

class Ground;

/// Every step's last result, in the order in which they are derived.
struct PipelineMemory {
    Memo<Site> site;
    Memo<Rails> rails;
    Memo<Shared<Terrain>> loweredTerrain;
    Memo<Ride> ride;
    Memo<RideStatistics> statistics;
    Memo<Scene> trackModels;
    Memo<Scene> trainModels;
    Memo<Scene> posedTrain;

    Memo<Findings> rideFindings;

    Memo<Ground> ground;
    Memo<Scene> groundModels;
};

/// The last stage: fills in the scenery of `derived`, whose earlier stages are up to date, and adds
/// the findings against it.
void deriveScenery(Derived& derived, PipelineMemory& memory, const Progress& progress);

} // namespace camelback
