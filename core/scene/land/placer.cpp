#include "core/scene/land/placer.h"

namespace camelback {
namespace {

/// Bounds the time and memory that a park round a track of many kilometres takes.
constexpr double mostScatterSquares = 150'000.0;

Claim claimOf(const Vec3& spot, const Needs& needs) {
    return {inPlan(spot), needs.radius, {spot.y - needs.radius, spot.y + needs.headroom}};
}

} // namespace

bool Placer::admits(const Claim& claim) const {
    const Box box{atHeight(claim.centre, claim.heights.middle()),
                  {claim.radius, 0.5 * claim.heights.size(), claim.radius}};
    return claims.isFree(claim) && (envelope == nullptr || !envelope->entered(box));
}

std::optional<Vec3> Placer::spotFor(const Vec2& place, const Needs& needs) const {
    const Vec3 spot = ground.pointAt(place);
    const bool fits = admits(claimOf(spot, needs)) &&
                      ground.normalAt(place).y >= std::cos(radians(needs.steepestDeg));
    return fits ? std::optional(spot) : std::nullopt;
}

std::optional<Vec3> Placer::take(const Vec2& place, const Needs& needs) {
    const std::optional<Vec3> spot = spotFor(place, needs);
    if (spot) {
        claims.add(claimOf(*spot, needs));
    }
    return spot;
}

void scatter(const PlanBox& area, double spacing, std::uint64_t seed,
             const std::function<void(const Vec2& place, Random& random)>& visit) {
    const double side =
        std::max(spacing, std::sqrt(area.size().x * area.size().y / mostScatterSquares));
    const glm::ivec2 first(floor(area.min / side));
    const glm::ivec2 end(ceil(area.max / side));
    for (int row = first.y; row < end.y; ++row) {
        const std::uint64_t rowSeed = mixSeed(seed, static_cast<std::uint64_t>(row));
        for (int column = first.x; column < end.x; ++column) {
            Random random(mixSeed(rowSeed, static_cast<std::uint64_t>(column)));
            Vec2 place(column, row);
            place.x += random.uniform();
            place.y += random.uniform();
            visit(side * place, random);
        }
    }
}

} // namespace camelback
