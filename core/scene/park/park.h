#pragma once

#include "core/math/progress.h"
#include "core/scene/coaster/station.h"
#include "core/scene/park/houses.h"
#include "core/scene/park/plants.h"
#include "core/scene/supports/support.h"

namespace camelback {

struct QueueHouse;

/// All that the park is laid out around. Whatever a project lacks is null or empty.
struct ParkBrief {
    const ParkSettings& settings;
    const Ground& ground;
    Climate climate;
    Claims taken;                   ///< By obstacles, and anything else that is not named below.
    std::vector<Polygon> buildings; ///< The ground that they, and rockwork, cover.
    const RideSpace* space = nullptr;
    std::span<const Support> supports;
    const Station* station = nullptr;
    const QueueHouse* queueHouse = nullptr;
};

struct Park {
    Soil soil;
    Paths paths;
    std::vector<House> houses;
    Scene houseModels;
    Scene otherModels;  ///< Fences, paths and their covers, furniture, people and trees.
    Plants groundCover; ///< Drawn by `buildPlantModels`, as its size depends on the growth.
};

/// Fences first, then paths, people, houses, furniture, trees and ground cover, each in the room
/// that is left.
Park buildPark(ParkBrief brief, const Progress& progress = {});

/// The ground that the park covers: `margin` beyond the `ride`'s places, or about the origin.
PlanBox parkAround(std::span<const Vec2> ride, double margin);

} // namespace camelback
