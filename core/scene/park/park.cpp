#include "core/scene/park/park.h"

#include "core/scene/models.h"
#include "core/scene/park/furniture.h"
#include "core/scene/park/path_models.h"
#include "core/scene/park/people.h"
#include "core/scene/queue/queue_house.h"
#include "core/scene/supports/supports.h"

namespace camelback {
namespace {

/// Kept around the ride, and so around its catwalks too.
constexpr double rideBerth = 0.4;

enum ParkStream : std::uint64_t {
    PathStream = 10,
    HouseStream,
    PeopleStream,
    TreeStream,
    CoverStream
};

Placer placerFor(ParkBrief& brief) {
    Placer placer{brief.ground, nullptr, std::move(brief.taken)};
    for (const Polygon& outline : brief.buildings) {
        placer.claims.add(outline);
    }
    for (const Support& support : brief.supports) {
        claim(placer.claims, support);
    }
    if (brief.space != nullptr) {
        placer.envelope = &brief.space->envelope();
        for (const Claim& piece : brief.space->claims(rideBerth)) {
            placer.claims.add(piece);
        }
    }
    return placer;
}

PathBrief pathBriefFor(const ParkBrief& brief, std::uint64_t seed) {
    // Just outside a door, where the building's own outline no longer is.
    const auto doorstep = [](const Pose& door) {
        return inPlan(door.position + 0.5 * door.frame.front);
    };
    PathBrief paths{
        brief.ground.park().centre(), {}, brief.settings.paths, brief.settings.pathWidth, seed};
    if (brief.station != nullptr) {
        paths.hub = doorstep(brief.station->entrance);
    }
    if (brief.queueHouse != nullptr) {
        if (brief.station != nullptr) {
            paths.links.emplace_back(doorstep(brief.queueHouse->exit), paths.hub);
        }
        paths.hub = doorstep(brief.queueHouse->entrance);
    }
    return paths;
}

} // namespace

Park buildPark(ParkBrief brief, const Progress& progress) {
    const ParkSettings& settings = brief.settings;
    const Ground& ground = brief.ground;
    const auto seedOf = [&](ParkStream stream) {
        return mixSeed(static_cast<std::uint64_t>(settings.seed), stream);
    };
    Placer placer = placerFor(brief);
    Park park{.soil = {brief.climate, Claims(ground.park())}};

    if (brief.space != nullptr) {
        park.soil.clearing = placesAlong(brief.space->path());
    }

    park.paths = planPaths(placer, pathBriefFor(brief, seedOf(PathStream)));
    progress.check();
    const auto waiting =
        brief.station != nullptr ? brief.station->waitingSpots : std::vector<Pose>{};
    park.otherModels = placeFountains(placer, park.paths);
    append(park.otherModels,
           placePeople(placer, park.paths, waiting, settings.people, seedOf(PeopleStream)));
    claim(placer.claims, park.paths, ground);

    park.houses = placeHouses(placer, park.paths, settings.houses, park.soil, seedOf(HouseStream));
    park.houseModels = buildHouseModels(park.houses);
    Paths paving = park.paths;
    for (const House& house : park.houses) {
        brief.buildings.push_back(house.outline());
        paving.push_back(house.frontPath);
        claim(placer.claims, {house.frontPath}, ground);
    }
    append(park.otherModels, buildPathModels(paving, ground, brief.climate));
    append(park.otherModels, placeFurniture(placer, park.paths));

    claim(park.soil.builtOn, paving, ground);
    for (const Polygon& outline : brief.buildings) {
        park.soil.builtOn.add(outline);
    }
    progress.check();
    const Plants trees = plantTrees(placer, park.soil, settings.treeDensity, seedOf(TreeStream));
    append(park.otherModels, buildPlantModels(trees, 1.0));
    progress.check();
    park.groundCover =
        plantGroundCover(placer, park.soil, settings.plantDensity, seedOf(CoverStream));
    return park;
}

PlanBox parkAround(std::span<const Vec2> ride, double margin) {
    constexpr PlanBox withoutRide{{-100.0, -60.0}, {100.0, 60.0}};
    const PlanBox core = ride.empty() ? withoutRide : boundsOf(ride);
    return {core.min - margin, core.max + margin};
}

} // namespace camelback
