#include "core/scene/theming/rock/crags.h"

#include "core/math/noise.h"
#include "core/math/random.h"

namespace camelback {
namespace {

/// Noise takes at most this share of the half-thickness of a wall, or of a passage.
constexpr double shareOfRoom = 0.65;
constexpr double floorRoughness = 0.12;
/// Blocks are this many times as wide as they are high.
constexpr double bedding = 0.9;

/// Three numbers from 0 to 1, from 30 bits of a hash.
Vec3 fractionsOf(std::uint64_t bits) {
    return Vec3(bits & 1023U, (bits >> 10U) & 1023U, (bits >> 20U) & 1023U) / 1023.0;
}

/// Fractured stone, about -1 to 1: space is broken into blocks a unit across, each with a tilted
/// face of its own and a groove around it.
double blockNoise(std::uint64_t seed, const Vec3& point) {
    struct Block {
        double gap = 9.0;
        double face = 0.0;
    };
    Block nearest;
    Block second;
    const Vec3 corner = floor(point - 0.5);
    for (int index = 0; index < 8; ++index) {
        const glm::vec<3, std::int64_t> cell(corner + Vec3(cubeCorner(index)));
        const glm::vec<3, std::uint64_t> key(cell);
        const std::uint64_t bits =
            mixSeed(seed, key.x + 1'000'003U * key.y + 1'000'000'007U * key.z);
        const Vec3 offset = point - (Vec3(cell) + 0.15 + 0.7 * fractionsOf(bits));
        const Vec3 tilt = fractionsOf(bits >> 30U) - 0.5;
        const Block block{length(offset),
                          1.5 * tilt.y + 1.6 * dot(Vec3(tilt.z, tilt.x, tilt.x), offset)};
        if (block.gap < nearest.gap) {
            second = std::exchange(nearest, block);
        } else if (block.gap < second.gap) {
            second = block;
        }
    }
    const double inside = ease((second.gap - nearest.gap) / 0.16);
    return glm::mix(0.5 * (nearest.face + second.face) - 0.3, nearest.face + 0.12, inside);
}

/// From -1 to 1, positive outward.
double cragNoise(std::uint64_t seed, const Vec3& point) {
    const Vec3 bedded(point.x + 0.2 * point.z, bedding * point.y + 0.25 * point.x, point.z);
    return std::tanh(0.7 * noise(seed, point) + blockNoise(seed + 1, 1.7 * bedded) +
                     0.38 * blockNoise(seed + 2, 4.3 * bedded) +
                     0.15 * noise(seed + 3, 7.0 * point));
}

double loosenessOf(RockSurface surface) {
    if (surface == RockSurface::Brick) {
        return 0.0;
    }
    return surface == RockSurface::Ice ? 0.8 : 1.0;
}

Vec3 outwardAt(const RockField& field, const GridPoint& at) {
    const auto slope = [&](const GridPoint& axis) {
        return field[at + axis].distance - field[at - axis].distance;
    };
    return unitOr(Vec3(slope(gridAxes[0]), slope(gridAxes[1]), slope(gridAxes[2])), worldUp);
}

/// How far the face nearest to a grid point may move.
double amplitudeAt(const RockField& field, const GridPoint& at, double roughness) {
    const Voxel& voxel = field[at];
    const Vec3 outward = outwardAt(field, at);
    const Vec3 face = field.placeOf(at) - outward * static_cast<double>(voxel.distance);
    double rock = 0.0;
    double air = 0.0;
    for (const double share : {0.25, 0.55, 1.0}) {
        const Vec3 probe = outward * (share * roughness / shareOfRoom);
        rock = std::max(rock, -field.distanceAt(face - probe));
        air = std::max(air, field.distanceAt(face + probe));
    }
    const double level = voxel.keepsFloors ? ease((outward.y - 0.7) / 0.2) : 0.0;
    return std::min(roughness, shareOfRoom * std::min(rock, air)) * loosenessOf(voxel.surface) *
           glm::mix(1.0, floorRoughness, level);
}

} // namespace

double bandForCrags(const ThemingSettings& settings, double cell) {
    return settings.roughness / shareOfRoom + 3.0 * cell;
}

void addCrags(RockField& field, const ThemingSettings& settings) {
    const std::uint64_t seed = mixSeed(static_cast<std::uint64_t>(settings.seed), 1);
    const double reach = settings.roughness + 2.0 * field.cell();
    std::vector<float> moves(field.count());
    field.forEachNear(field.bounds(), [&](const GridPoint& at) {
        if (std::abs(field[at].distance) < reach && !field.isOnBorder(at)) {
            const double crag = cragNoise(seed, field.placeOf(at) / settings.featureSize);
            moves[field.indexOf(at)] =
                static_cast<float>(crag * amplitudeAt(field, at, settings.roughness));
        }
    });
    field.forEachNear(field.bounds(),
                      [&](const GridPoint& at) { field[at].distance -= moves[field.indexOf(at)]; });
}

} // namespace camelback
