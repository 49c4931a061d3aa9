#include "core/scene/land/water.h"

#include "core/math/noise.h"
#include "core/scene/geometry.h"

namespace camelback {
namespace {

constexpr double pondFreeboard = 0.2;
constexpr double pondDepth = 1.6;
/// A pond's bank takes this share of its narrower side, up to a width.
constexpr double bankShare = 0.15;
constexpr double widestBank = 9.0;
/// The shore wanders by this share of the bank's width, in bays about two banks long.
constexpr double shoreWander = 0.3;
/// Water keeps this far below whatever must stay dry.
constexpr double drySpace = 0.5;
constexpr double shallowestLake = 0.4;
constexpr int lakeCorners = 48;
constexpr double shoreStep = 1.5;
constexpr double shoreHeight = 0.3;

bool isInBounds(const Polygon& outline, const Vec2& place) {
    return distanceOutside(boundsOf(outline), place) <= 0.0;
}

double lowestAlong(const Polygon& outline, const Terrain& terrain) {
    constexpr double mostStepsASide = 200.0;
    double lowest = terrain.heightAt(outline.front());
    Vec2 from = outline.back();
    for (const Vec2& to : outline) {
        const int steps =
            static_cast<int>(std::min(1.0 + distance(from, to) / shoreStep, mostStepsASide));
        for (int step = 0; step < steps; ++step) {
            lowest = std::min(lowest, terrain.heightAt(mix(from, to, double(step) / steps)));
        }
        from = to;
    }
    return lowest;
}

Vec2 lakeSpoke(int corner) {
    return inPlan(headingVector(2.0 * pi * corner / lakeCorners));
}

/// Where water would first run out of the basin: the lowest of the crests round it.
double spillLevel(const Basin& basin, const Terrain& terrain) {
    const int steps = 1 + static_cast<int>(basin.radius / shoreStep);
    double spill = std::numeric_limits<double>::max();
    for (int corner = 0; corner < lakeCorners; ++corner) {
        double crest = terrain.heightAt(basin.centre);
        for (int step = 1; step <= steps; ++step) {
            crest = std::max(crest,
                             terrain.heightAt(basin.centre + step * shoreStep * lakeSpoke(corner)));
        }
        spill = std::min(spill, crest);
    }
    return spill;
}

/// Just beyond where the ground first rises out of the water, all round the centre.
Polygon shoreOf(const Basin& basin, const Terrain& terrain, double level) {
    Polygon shore;
    for (int corner = 0; corner < lakeCorners; ++corner) {
        double reach = 0.0;
        while (reach < basin.radius &&
               terrain.heightAt(basin.centre + reach * lakeSpoke(corner)) < level) {
            reach += shoreStep;
        }
        shore.push_back(basin.centre + (reach + shoreStep) * lakeSpoke(corner));
    }
    return shore;
}

/// From 0 on a pond's outline to 1 at the foot of its bank. The corners come out rounded.
double downTheBank(const Polygon& outline, const Vec2& place) {
    constexpr int probes = 8;
    const double depth = depthInside(outline, place);
    if (depth <= 0.0) {
        return 0.0;
    }
    const Vec2 size = boundsOf(outline).size();
    const double bank = std::min(bankShare * std::min(size.x, size.y), widestBank);
    double blurred = 0.0;
    for (int probe = 0; probe < probes; ++probe) {
        blurred +=
            depthInside(outline, place + bank * inPlan(headingVector(2.0 * pi * probe / probes))) /
            probes;
    }
    const double wander = shoreWander * (0.5 + noise(0, place / (2.0 * bank)));
    return ease(std::min(depth, blurred) / bank - std::max(wander, 0.0));
}

} // namespace

Waters pondsOf(const Plot& plot, const Terrain& terrain) {
    Waters ponds;
    for (const LowKeepOut& area : plot.lowKeepOuts) {
        if (area.isPond) {
            ponds.push_back({area.outline, lowestAlong(area.outline, terrain) - pondFreeboard,
                             WaterBody::Bed::Dug});
        }
    }
    return ponds;
}

Waters lakesOf(const LandscapeSettings& landscape, const Terrain& terrain,
               std::span<const Vec3> dry) {
    Waters lakes;
    for (const Basin& basin : basinsOf(landscape)) {
        const double floor = terrain.heightAt(basin.centre);
        double level =
            std::lerp(floor, spillLevel(basin, terrain) - pondFreeboard, landscape.basinWater);
        const Polygon fullShore = shoreOf(basin, terrain, level);
        for (const Vec3& point : dry) {
            if (point.y - drySpace < level && depthInside(fullShore, inPlan(point)) > 0.0) {
                level = point.y - drySpace;
            }
        }
        if (level - floor >= shallowestLake) {
            lakes.push_back({shoreOf(basin, terrain, level), level});
        }
    }
    return lakes;
}

double dugHeight(const Waters& waters, const Vec3& point) {
    double height = point.y;
    for (const WaterBody& water : waters) {
        if (water.bed == WaterBody::Bed::Dug && isInBounds(water.outline, inPlan(point))) {
            height = std::min(height, std::lerp(point.y, water.level - pondDepth,
                                                downTheBank(water.outline, inPlan(point))));
        }
    }
    return height;
}

double shoreAt(const Waters& waters, const Vec3& point) {
    double shore = 0.0;
    for (const WaterBody& water : waters) {
        const double wetness = 1.0 - ease((point.y - water.level) / shoreHeight);
        if (wetness > shore && depthInside(water.outline, inPlan(point)) > 0.0) {
            shore = wetness;
        }
    }
    return shore;
}

} // namespace camelback
