#pragma once

#include "core/elements/element.h"
#include "core/operations/operations.h"
#include "core/project/memo.h"
#include "core/project/pipeline.h"

namespace camelback {

class Claims;
class Ground;
class RideSpace;
class TriangleTree;
struct Block;
struct Depot;
struct IvyPlant;
struct Park;
struct Rockwork;
struct Station;

/// Every step's last result, in the order in which they are derived.
struct PipelineMemory {
    Memo<Site> site;
    Memo<Rails> rails;
    Memo<Shared<Terrain>> loweredTerrain;
    Memo<Ride> ride;
    Memo<Ride> followedRide;
    Memo<RideStatistics> statistics;
    Memo<std::vector<RideElement>> elements;
    Memo<Scene> trackModels;
    Memo<Scene> trainModels;
    Memo<Scene> posedTrain;

    Memo<Operations> operations;
    Memo<Findings> rideFindings;

    Memo<RideSpace> space;
    Memo<Ground> ground;
    Memo<Claims> siteClaims;
    Memo<Rockwork> rockwork;
    Memo<Station> station;
    Memo<std::vector<Block>> catwalks;
    Memo<QueueHouse> queueHouse;
    Memo<TriangleTree> rockFaces;
    Memo<Structure> automaticStructure;
    Memo<Structure> editedStructure;

    Memo<Depot> depot;
    Memo<Park> park;

    Memo<Scene> groundModels;
    Memo<Scene> stationModels;
    Memo<Scene> depotModels;
    Memo<Scene> supportModels;
    Memo<Scene> queueModels;
    Memo<Scene> obstacleModels;
    Memo<ContactShade> contactShade;
    Memo<Scene> coverModels;
    Memo<std::vector<IvyPlant>> ivy;
    Memo<Scene> overgrowthModels;
    Memo<Findings> allFindings;
};

/// The last stage: fills in the scenery of `derived`, whose earlier stages are up to date, and adds
/// the findings against it.
void deriveScenery(Derived& derived, PipelineMemory& memory, const Progress& progress);

} // namespace camelback
