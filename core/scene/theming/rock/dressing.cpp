#include "core/scene/theming/rock/dressing.h"

#include "core/math/noise.h"
#include "core/scene/geometry.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

/// The upward part of a normal, below which a face is a ceiling.
constexpr double ceilingSlope = -0.35;
constexpr double hangingsPerSquareMetre = 7.0;
constexpr double hangingPatchSize = 3.2;
constexpr double shortestHanging = 0.12;
/// A hanging starts this far inside the rock, and keeps this far from whatever is below.
constexpr double hangingSink = 0.1;
constexpr double hangingBerth = 0.2;
constexpr double hangingPlantRadius = 0.22;
/// However vast the rockwork, it takes no more tries than this of each kind of dressing.
constexpr double mostDressingTries = 400'000.0;

constexpr double strideLength = 0.62;
constexpr double strideWidth = 0.24;

struct RockCover {
    Species species;
    Needs needs;
    double perSquareMetre;
    double leastOpenness; ///< Plants need light.
    Range sizes;
};

constexpr std::array<RockCover, 4> rockCovers{
    {{Species::Spruce, {2.6, 13.1, 42.0}, 0.025, 0.9, {0.2, 0.5}},
     {Species::Rock, {0.9, 0.8, 40.0}, 0.09, 0.0, {0.3, 1.0}},
     {Species::Fern, {0.9, 0.7, 50.0}, 0.45, 0.0, {0.7, 1.4}},
     {Species::Grass, {0.4, 0.7, 42.0}, 0.7, 0.5, {0.8, 1.5}}}};

/// Calls `visit(place, point, random)` at random places spread evenly over the face.
template <typename Visit>
void sprinkle(const RockFace& face, double perSquareMetre, std::uint64_t seed, const Visit& visit) {
    const double density = std::min(perSquareMetre, mostDressingTries / areaOf(face.mesh));
    Random random(seed);
    for (std::size_t triangle = 0; triangle < face.mesh.triangles.size(); ++triangle) {
        const auto& [a, b, c] = face.mesh.triangles[triangle];
        const double expected = 0.5 * length(areaNormalOf(face.mesh, triangle)) * density;
        for (int left = static_cast<int>(expected + random.uniform()); left > 0; --left) {
            const double across = random.uniform();
            const Vec3 onEdge = mix(face.mesh.points[b], face.mesh.points[c], across);
            const Vec3 place = mix(face.mesh.points[a], onEdge, std::sqrt(random.uniform()));
            visit(place, face.points[a], random);
        }
    }
}

/// The most of `wanted` that can hang from `top`.
double lengthThatFits(const DressingBrief& brief, const Vec3& top, double wanted, double radius) {
    constexpr double step = 0.1;
    const double berth = radius + hangingBerth;
    const double leaving = 1.5 * brief.field.cell(); // by then it has left the rock it hangs from
    double length = 0.0;
    while (length < wanted) {
        const double longer = std::min(length + step, wanted);
        const Vec3 tip = top - worldUp * longer;
        if ((longer > leaving && brief.field.distanceAt(tip - worldUp * hangingBerth) < 0.0) ||
            tip.y < brief.site.ground.heightAt(inPlan(tip)) + hangingBerth ||
            brief.routes.areBlockedBy(tip, radius) || !brief.site.clears({tip, tip, berth})) {
            break;
        }
        length = longer;
    }
    return length;
}

void hang(const DressingBrief& brief, const Vec3& top, double wanted, double radius, Colour tint,
          Random& random, std::vector<Instance>& hangings) {
    const double heading = random.uniform(0.0, 2.0 * pi);
    const double length = lengthThatFits(brief, top, wanted, radius);
    if (length >= shortestHanging) {
        hangings.push_back(instanceAt(standingAt(top + worldUp * hangingSink, heading),
                                      {radius, length + hangingSink, radius}, tint));
    }
}

Colour shadeFor(const FacePoint& point) {
    return shaded({}, steppedDaylightAt(point.openness));
}

/// Whether a thing of that size can stand there, clear of rock, riders and walkers.
bool hasRoom(const DressingBrief& brief, const Vec3& spot, const Needs& needs) {
    const Vec3 top = spot + worldUp * needs.headroom;
    return spot.y > brief.site.ground.heightAt(inPlan(spot)) && brief.field.distanceAt(top) > 0.0 &&
           !brief.routes.areBlockedBy(spot, needs.radius) &&
           !brief.routes.areBlockedBy(top, needs.radius) &&
           brief.site.clears({spot, top, needs.radius + hangingBerth});
}

/// The share of places that a kind takes.
double chanceOf(const RockCover& kind, const FacePoint& point, double soil) {
    if (point.openness < kind.leastOpenness || point.surface == RockSurface::Brick ||
        point.normal.y < std::cos(radians(kind.needs.steepestDeg))) {
        return 0.0;
    }
    if (kind.species == Species::Rock || kind.species == Species::Spruce) {
        return 1.0;
    }
    const double lush = mossCover(point.temperature);
    return (1.0 - snowCover(point.temperature)) * glm::mix(0.5 * soil * point.openness, 1.0, lush);
}

} // namespace

void addHangings(const DressingBrief& brief, Dressing& dressing) {
    const ThemingSettings& settings = brief.settings;
    const auto tryHanging = [&](const Vec3& place, const FacePoint& point, Random& random) {
        if (point.normal.y > ceilingSlope) {
            return;
        }
        // From 0 at the edge of a patch to 1 in its middle.
        const double patch = ease(0.3 + 1.5 * noise(brief.seed, place / hangingPatchSize));
        const double vigour = patch * random.uniform(0.35, 1.0);
        if (random.chance(snowCover(point.temperature) * patch)) {
            const double length = settings.icicleLength * vigour;
            hang(brief, place, length, 0.04 + 0.075 * length, {}, random, dressing.icicles);
        } else if (random.chance(0.6 * mossCover(point.temperature) * patch)) {
            hang(brief, place, settings.hangingPlantLength * std::sqrt(vigour), hangingPlantRadius,
                 shadeFor(point), random, dressing.hangingPlants);
        }
    };
    sprinkle(brief.face, hangingsPerSquareMetre, mixSeed(brief.seed, 1), tryHanging);
}

void addGroundCover(const DressingBrief& brief, Dressing& dressing) {
    const Bounds bounds = brief.field.bounds();
    Claims claims({inPlan(bounds.min), inPlan(bounds.max)});
    const Soil soil{brief.site.climate, claims};
    for (const RockCover& kind : rockCovers) {
        const auto tryCover = [&](const Vec3& spot, const FacePoint& point, Random& random) {
            if (!random.chance(chanceOf(kind, point, soil.valueAt(spot)))) {
                return;
            }
            const double size = glm::mix(kind.sizes.from, kind.sizes.to, square(random.uniform()));
            const Needs needs{size * kind.needs.radius, size * kind.needs.headroom};
            const Claim claim{inPlan(spot), 0.6 * needs.radius, {spot.y, spot.y + needs.headroom}};
            if (!claims.isFree(claim) || !hasRoom(brief, spot, needs)) {
                return;
            }
            claims.add(claim);
            Plant& plant = dressing.plants.emplace_back(
                plantAt(kind.species, spot, size, point.temperature, random));
            if (point.openness < 0.6) {
                plant.instance.tint = shadeFor(point);
            }
            if (isGroundPlant(kind.species)) {
                plant.sproutsAt = random.uniform(0.0, 1.0 - growingSpan);
            }
        };
        sprinkle(brief.face, kind.perSquareMetre,
                 mixSeed(brief.seed, 2 + static_cast<std::uint64_t>(kind.species)), tryCover);
    }
}

void addFootprints(const DressingBrief& brief, Dressing& dressing) {
    if (brief.routes.all.empty()) {
        return;
    }
    const TriangleTree rock(brief.face.mesh);
    const auto tread = [&](const Vec3& place, const Vec3& front) {
        constexpr double reach = 0.8;
        const auto floor = rock.cast({place + worldUp * reach, -worldUp}, 2.0 * reach);
        if (!floor) {
            return;
        }
        const FacePoint& point = brief.face.points[brief.face.mesh.triangles[floor->triangle][0]];
        const Pose sole{floor->position, {normalize(across(front, floor->normal)), floor->normal}};
        if (snowCover(point.temperature) * point.floor > 0.7 &&
            brief.site.clears({sole.position, sole.position, strideWidth})) {
            dressing.footprints.push_back(instanceAt(sole, Vec3(1.0), shadeFor(point)));
        }
    };
    for (const WalkingRoute& route : brief.routes.all) {
        double next = 0.0; // how far on from the last corner the next step falls
        double foot = 0.5 * strideWidth;
        for (std::size_t end = 1; end < route.points.size(); ++end) {
            const Vec3 run = route.points[end] - route.points[end - 1];
            if (!boundsAround({route.points[end - 1], route.points[end]})
                     .meets(brief.field.bounds())) {
                continue;
            }
            const Frame way = frameFacing(headingVector(headingOf(run)));
            for (; next < length(run); next += strideLength, foot = -foot) {
                tread(route.points[end - 1] + run * (next / length(run)) + way.right() * foot,
                      way.front);
            }
            next -= length(run);
        }
    }
}

} // namespace camelback
