#include "core/physics/roughness.h"

#include "core/math/random.h"
#include "core/physics/seat_forces.h"

#include <limits>

namespace camelback {
namespace {

constexpr double roughnessSpeed = 20.0;
/// About the spacing of ties; at 20 m/s most of the vibration then lies below 8 Hz.
constexpr double bumpSpacing = 1.25;
/// Along the rider's up, right and front: road wheels shake more than guide wheels and couplings.
constexpr Vec3 axisShares{1.0, 0.7, 0.3};
/// The mean square of values with unit variance once they are eased from one to the next.
constexpr double easedVariance = 26.0 / 35.0;

Vec3 bumpAt(int seed, double place) {
    const auto stream = static_cast<std::uint64_t>(static_cast<std::int64_t>(place));
    Random random(mixSeed(static_cast<std::uint64_t>(seed), stream));
    const double reach = std::sqrt(3.0 / easedVariance);
    Vec3 bump;
    bump.x = random.uniform(-reach, reach);
    bump.y = random.uniform(-reach, reach);
    bump.z = random.uniform(-reach, reach);
    return bump * axisShares;
}

} // namespace

void addRoughness(std::span<SeatSample> trace, const Roughness& roughness) {
    if (roughness.g <= 0.0) {
        return;
    }
    double cell = std::numeric_limits<double>::lowest();
    Vec3 behind;
    Vec3 ahead;
    for (SeatSample& sample : trace) {
        const double place = sample.distance / bumpSpacing;
        if (place < cell || place >= cell + 1.0) {
            cell = std::floor(place);
            behind = bumpAt(roughness.seed, cell);
            ahead = bumpAt(roughness.seed, cell + 1.0);
        }
        const double size = roughness.g * std::abs(sample.speed) / roughnessSpeed;
        const Vec3 shake = size * glm::mix(behind, ahead, ease(place - cell));
        sample.force.vertical += shake.x;
        sample.force.lateral += shake.y;
        sample.force.longitudinal += shake.z;
    }
}

} // namespace camelback
