#include "core/scene/park/plants.h"

#include "core/math/noise.h"
#include "core/scene/geometry.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

/// A tree of the usual size.
struct TreeKind {
    Species species;
    double crownRadius;
    Range crownHeights;
    double steepestDeg;
};

/// In the order of their patches' noise, which runs from cold to warm.
constexpr std::array<TreeKind, 5> treeKinds{{{Species::Spruce, 2.6, {1.2, 13.1}, 38.0},
                                             {Species::Pine, 3.6, {7.5, 12.8}, 35.0},
                                             {Species::Oak, 4.3, {2.8, 10.3}, 28.0},
                                             {Species::Birch, 2.5, {2.9, 10.3}, 32.0},
                                             {Species::Poplar, 1.9, {1.7, 15.1}, 22.0}}};

struct CoverKind {
    Species species;
    Needs needs;
    double spacing; ///< Between the places tried, at a density of 1.
    Range soil;     ///< It is absent at the first value, and takes every place at the second.
    Range sizes;
};

constexpr std::array<CoverKind, 3> coverKinds{
    {{Species::Rock, {0.9, 0.8, 50.0}, 14.0, {0.75, -0.2}, {0.35, 1.5}},
     {Species::Fern, {0.9, 0.7, 32.0}, 5.5, {0.72, 1.25}, {0.8, 1.5}},
     {Species::Grass, {0.4, 0.7, 26.0}, 3.2, {0.5, 1.25}, {0.8, 1.5}}}};

/// Exporters write a material for each tint, so there are few.
constexpr std::array<Colour, 5> plantTints{rgb(0xffffff), rgb(0xe2ead8), rgb(0xfff2c8),
                                           rgb(0xd2dccf), rgb(0xf4fae4)};

constexpr double treeSpacing = 6.5;
/// Trees are drawn whole this far beyond the park, where riders can still make them out.
constexpr double wholeTreeReach = 70.0;
constexpr double distantTreeSpacing = 11.5;
constexpr double distantConiferRadius = 3.0;
constexpr double distantBroadleafRadius = 4.4;
constexpr double distantTreeHeight = 13.0;
constexpr double distantWoodsReach = 650.0;
constexpr double treePatchSize = 75.0;
/// The share of places on open grass that have a lone tree.
constexpr double loneTreeShare = 0.025;
/// Branches keep this far from the rider envelope.
constexpr double branchGap = 1.5;
constexpr double trunkRoom = 0.7;

const TreeKind& treeKindAt(const Vec3& spot, const Soil& soil, std::uint64_t seed, Random& random) {
    constexpr double usualTemperature = 12.0;
    const double warmth =
        std::clamp((soil.climate.temperatureAt(spot) - usualTemperature) / 50.0, -0.25, 0.2);
    const double patch =
        0.48 + 0.85 * noise(seed, inPlan(spot) / treePatchSize) + warmth + random.normal(0.0, 0.07);
    return treeKinds[static_cast<std::size_t>(std::clamp(patch, 0.0, 0.999) * treeKinds.size())];
}

/// Takes the room for a trunk and a crown, so that ground plants can still grow beneath.
bool takeTreeRoom(Placer& placer, const Vec3& spot, const TreeKind& kind, double size) {
    const Claim crown{
        inPlan(spot),
        size * kind.crownRadius,
        {spot.y + size * kind.crownHeights.from, spot.y + size * kind.crownHeights.to}};
    const Box berth{atHeight(crown.centre, crown.heights.middle()),
                    Vec3(crown.radius, 0.5 * crown.heights.size(), crown.radius) + branchGap};
    if (!placer.claims.isFree(crown) ||
        (placer.envelope != nullptr && placer.envelope->entered(berth)) ||
        !placer.take(crown.centre,
                     {trunkRoom * size, size * kind.crownHeights.from, kind.steepestDeg})) {
        return false;
    }
    placer.claims.add(crown);
    return true;
}

} // namespace

Plant plantAt(Species species, const Vec3& spot, double size, double temperature, Random& random) {
    const double exposure = random.uniform(0.1, 0.9);
    Plant plant{species};
    if (exposure < snowCover(temperature)) {
        plant.coat = Coat::Snow;
    } else if (exposure < mossCover(temperature)) {
        plant.coat = Coat::Moss;
    }
    const Colour tint = anyColourOf(plantTints, random);
    const bool keepsColour = species == Species::Rock || plant.coat == Coat::Snow;
    plant.instance = instanceAt(standingAt(spot, random.uniform(0.0, 2.0 * pi)), Vec3(size),
                                keepsColour ? Colour{} : tint);
    return plant;
}

Plants plantTrees(Placer& placer, const Soil& soil, double density, std::uint64_t seed) {
    Plants trees;
    if (density <= 0.0) {
        return trees;
    }
    const PlanBox park{placer.ground.park().min - wholeTreeReach,
                       placer.ground.park().max + wholeTreeReach};

    const auto tryTree = [&](const Vec2& place, Random& random, double share) {
        const double woodland = share > 0.0 ? soil.woodlandAt(place) : 0.0;
        if (!random.chance(share * std::lerp(loneTreeShare, 1.0, square(woodland)))) {
            return;
        }
        const Vec3 spot = placer.ground.pointAt(place);
        const TreeKind& kind = treeKindAt(spot, soil, seed, random);
        const double size = (0.8 + 0.25 * woodland) * random.uniform(0.75, 1.25);
        const bool isConifer = kind.species == Species::Spruce || kind.species == Species::Pine;
        if (distanceOutside(park, place) <= 0.0) {
            if (takeTreeRoom(placer, spot, kind, size)) {
                trees.push_back(
                    plantAt(kind.species, spot, size, soil.climate.temperatureAt(spot), random));
            }
        } else if (placer.take(place,
                               {(isConifer ? distantConiferRadius : distantBroadleafRadius) * size,
                                distantTreeHeight * size, kind.steepestDeg})) {
            trees.push_back(plantAt(isConifer ? Species::DistantConifer : Species::DistantBroadleaf,
                                    spot, size, soil.climate.temperatureAt(spot), random));
        }
    };
    scatter(park, treeSpacing / std::sqrt(density), mixSeed(seed, 1),
            [&](const Vec2& place, Random& random) {
                tryTree(place, random, distanceOutside(park, place) > 0.0 ? 0.0 : 1.0);
            });
    scatter({park.min - distantWoodsReach, park.max + distantWoodsReach},
            distantTreeSpacing / std::sqrt(density), mixSeed(seed, 2),
            [&](const Vec2& place, Random& random) {
                const double beyond = distanceOutside(park, place);
                tryTree(place, random, beyond > 0.0 ? 1.0 - ease(beyond / distantWoodsReach) : 0.0);
            });
    return trees;
}

Plants plantGroundCover(Placer& placer, const Soil& soil, double density, std::uint64_t seed) {
    Plants cover;
    if (density <= 0.0) {
        return cover;
    }
    for (const CoverKind& kind : coverKinds) {
        const auto tryPlant = [&](const Vec2& place, Random& random) {
            const double value = soil.valueAt(placer.ground.pointAt(place));
            if (!random.chance((value - kind.soil.from) / kind.soil.size())) {
                return;
            }
            const double size = std::lerp(kind.sizes.from, kind.sizes.to, square(random.uniform()));
            const Needs needs{size * kind.needs.radius, size * kind.needs.headroom,
                              kind.needs.steepestDeg};
            if (const std::optional<Vec3> spot = placer.take(place, needs)) {
                cover.push_back(
                    plantAt(kind.species, *spot, size, soil.climate.temperatureAt(*spot), random));
                if (isGroundPlant(kind.species)) {
                    cover.back().sproutsAt = random.uniform(0.0, 1.0 - growingSpan);
                }
            }
        };
        scatter(placer.ground.park(), kind.spacing / std::sqrt(density),
                mixSeed(seed, static_cast<std::uint64_t>(kind.species)), tryPlant);
    }
    return cover;
}

} // namespace camelback
