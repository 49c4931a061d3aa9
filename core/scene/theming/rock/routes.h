#pragma once

#include "core/scene/theming/rock/rock_field.h"

namespace camelback {

/// The ways that people walk through and around the rockwork.
struct Routes {
    /// What is kept free above a route.
    static constexpr double headroom = 2.2;

    std::vector<WalkingRoute> all;
    double width = 1.0;

    /// Cuts a passage along each, with the route for its floor.
    void carve(RockField& field) const;
    /// Whether a ball there would be in a walker's way.
    bool areBlockedBy(const Vec3& centre, double radius) const;
};

} // namespace camelback
