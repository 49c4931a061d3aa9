#include "core/math/noise.h"

#include "core/math/scalar.h"

namespace camelback {
namespace {

/// A large odd number for each axis, so that no two lattice points share a key.
constexpr std::uint64_t xStride = 0x9e3779b97f4a7c15U;
constexpr std::uint64_t yStride = 0xc2b2ae3d27d4eb4fU;
constexpr std::uint64_t zStride = 0x165667b19e3779f9U;

std::uint64_t latticeKey(double corner, std::uint64_t stride) {
    return static_cast<std::uint64_t>(static_cast<std::int64_t>(corner)) * stride;
}

/// The slope at a lattice point; each part lies within [-1, 1].
Vec3 latticeSlope(std::uint64_t key) {
    key = (key ^ (key >> 32U)) * 0xd6e8feb86659fd93U;
    key = (key ^ (key >> 32U)) * 0xd6e8feb86659fd93U;
    const auto part = [key](unsigned shift) {
        return static_cast<double>(static_cast<std::int16_t>(key >> shift)) / 32768.0;
    };
    return {part(48U), part(32U), part(16U)};
}

/// The blend of a lattice square's four slopes at `offset` from its first corner.
double squareNoise(std::uint64_t key, const Vec3& offset, const Vec2& blend) {
    const auto corner = [&](std::uint64_t x, std::uint64_t y) {
        return dot(latticeSlope(key + x * xStride + y * yStride), offset - Vec3(x, y, 0));
    };
    return glm::mix(glm::mix(corner(0, 0), corner(1, 0), blend.x),
                    glm::mix(corner(0, 1), corner(1, 1), blend.x), blend.y);
}

/// Brings the blend's usual extremes to about 1.
constexpr double noiseScale = 1.5;

std::uint64_t spreadSeed(std::uint64_t seed) {
    return seed * 0xff51afd7ed558ccdU;
}

template <typename Point>
double sumOctaves(std::uint64_t seed, Point point, int octaves, double gain) {
    // Shifting each layer keeps their lattices, where the noise is zero, from lining up.
    constexpr double layerShift = 17.37;
    constexpr std::uint64_t layerStride = 0x2545f4914f6cdd1dU;
    double sum = 0.0;
    double total = 0.0;
    double strength = 1.0;
    for (int octave = 0; octave < octaves; ++octave) {
        sum += strength * noise(seed, point);
        total += strength;
        strength *= gain;
        point = 2.0 * point + layerShift;
        seed += layerStride;
    }
    return total > 0.0 ? sum / total : 0.0;
}

} // namespace

double noise(std::uint64_t seed, const Vec2& point) {
    const Vec2 corner = floor(point);
    const Vec2 offset = point - corner;
    const std::uint64_t key =
        spreadSeed(seed) + latticeKey(corner.x, xStride) + latticeKey(corner.y, yStride);
    return noiseScale *
           squareNoise(key, {offset, 0.0}, {easeGently(offset.x), easeGently(offset.y)});
}

double noise(std::uint64_t seed, const Vec3& point) {
    const Vec3 corner = floor(point);
    const Vec3 offset = point - corner;
    const Vec2 blend{easeGently(offset.x), easeGently(offset.y)};
    const std::uint64_t key = spreadSeed(seed) + latticeKey(corner.x, xStride) +
                              latticeKey(corner.y, yStride) + latticeKey(corner.z, zStride);
    return noiseScale * glm::mix(squareNoise(key, offset, blend),
                                 squareNoise(key + zStride, offset - Vec3{0.0, 0.0, 1.0}, blend),
                                 easeGently(offset.z));
}

double layeredNoise(std::uint64_t seed, const Vec2& point, int octaves, double gain) {
    return sumOctaves(seed, point, octaves, gain);
}

double layeredNoise(std::uint64_t seed, const Vec3& point, int octaves, double gain) {
    return sumOctaves(seed, point, octaves, gain);
}

} // namespace camelback
