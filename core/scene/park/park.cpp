#include "core/scene/park/park.h"

#include "core/scene/models.h"
#include "core/scene/park/fences.h"
#include "core/scene/park/furniture.h"
#include "core/scene/park/path_covers.h"
#include "core/scene/park/path_models.h"
#include "core/scene/park/people.h"
#include "core/scene/queue/queue_house.h"
#include "core/scene/supports/supports.h"

namespace camelback {
namespace {

/// Kept around the ride, and so around its catwalks too.
constexpr double rideBerth = 0.4;

/// Paths shun this much ground beside the ride too, where its supports stand.
constexpr double supportsBerth = 5.0;

enum ParkStream : std::uint64_t {
    PathStream = 10,
    HouseStream,
    PeopleStream,
    TreeStream,
    CoverStream,
    FurnitureStream
};

/// Fences the ride's low track, and takes the fence's ground.
Scene fenceOff(Claims& taken, const ParkBrief& brief) {
    constexpr double fenceBerth = 0.3;
    const RideSpace& space = *brief.space;
    const Claims closed = groundNearLowTrack(
        space, brief.ground,
        brief.station != nullptr ? std::optional(brief.station->span) : std::nullopt);
    const std::vector<FencePanel> panels = planFences(closed, taken, space, brief.ground);
    for (const FencePanel& panel : panels) {
        taken.add(Capsule{panel.from + worldUp, panel.to + worldUp, fenceBerth});
    }
    return buildFenceModels(panels, space.design().construction);
}

Placer placerFor(ParkBrief& brief) {
    Placer placer{brief.ground, nullptr, std::move(brief.taken)};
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

Paths pathsFor(const Placer& placer, const ParkBrief& brief, std::uint64_t seed) {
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
    const Claims underRide = brief.space != nullptr
                                 ? groundUnderRide(*brief.space, brief.ground, supportsBerth)
                                 : Claims(brief.ground.park());
    paths.underRide = &underRide;
    return planPaths(placer, paths);
}

} // namespace

Park buildPark(ParkBrief brief, const Progress& progress) {
    const ParkSettings& settings = brief.settings;
    const Ground& ground = brief.ground;
    const auto seedOf = [&](ParkStream stream) {
        return mixSeed(static_cast<std::uint64_t>(settings.seed), stream);
    };
    Park park{.soil = {brief.climate, Claims(ground.park())}};
    for (const Polygon& outline : brief.buildings) {
        brief.taken.add(outline);
    }

    if (brief.space != nullptr) {
        park.soil.clearing = placesAlong(brief.space->path());
        park.otherModels = fenceOff(brief.taken, brief);
    }
    Placer placer = placerFor(brief);

    park.paths = pathsFor(placer, brief, seedOf(PathStream));
    if (brief.space != nullptr) {
        append(park.otherModels, buildCoverModels(coverPaths(placer, park.paths, *brief.space)));
    }
    progress.check();
    const auto waiting =
        brief.station != nullptr ? brief.station->waitingSpots : std::vector<Pose>{};
    append(park.otherModels, placeFountains(placer, park.paths));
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
    append(park.otherModels, placeFurniture(placer, park.paths, seedOf(FurnitureStream)));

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
