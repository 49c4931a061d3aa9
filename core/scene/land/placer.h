#pragma once

#include "core/math/random.h"
#include "core/scene/land/claims.h"
#include "core/scene/land/ground.h"

#include <functional>
#include <optional>

namespace camelback {

/// What a kind of thing needs of the place where it stands.
struct Needs {
    double radius = 0.0; ///< Nothing else comes nearer than this to its middle.
    double headroom = 0.0;
    double steepestDeg = 90.0;
};

/// Stands things on the ground so that none overlaps another or enters the rider envelope.
struct Placer {
    const Ground& ground;
    const RiderEnvelope* envelope = nullptr; ///< Null without a track.
    Claims claims;

    /// Whether that space is free and outside the envelope.
    bool admits(const Claim& claim) const;
    /// The point on the ground at `place`, if a thing with those needs fits there.
    std::optional<Vec3> spotFor(const Vec2& place, const Needs& needs) const;
    /// As `spotFor`, and takes the space.
    std::optional<Vec3> take(const Vec2& place, const Needs& needs);
};

/// Calls `visit` with one random place in each square of a grid over `area`, and numbers that
/// belong to that square alone: moving the area leaves the places that stay in it where they were.
/// Over a vast area the squares are widened.
void scatter(const PlanBox& area, double spacing, std::uint64_t seed,
             const std::function<void(const Vec2& place, Random& random)>& visit);

} // namespace camelback
