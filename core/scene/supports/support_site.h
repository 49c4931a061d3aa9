#pragma once

#include "core/scene/coaster/ride_space.h"
#include "core/scene/land/ground.h"
#include "core/scene/supports/support.h"

namespace camelback {

/// `rails` is a pose on the rail line.
Attitude attitudeOf(const Pose& rails);

/// A column from some point down to its footer.
struct Leg {
    Capsule column;
    Footer footer;
};

/// Where a support for the track at `distance` may be built.
struct SupportSite {
    const RideSpace& space;
    const Ground& ground;
    std::vector<const Claims*> avoided; ///< Buildings, and whatever else it is to keep clear of.
    const Polygon& boundary;            ///< Footers keep within it, unless it is empty.
    double distance = 0.0;

    /// Whether a member there would be clear of riders, other track and all that is avoided.
    bool admits(const Capsule& member) const;

    /// The leg from `head` that moves by `lean` in plan for each metre that it falls, if it fits.
    std::optional<Leg> legFrom(const Vec3& head, const Vec2& lean, double radius) const;
};

void addLeg(Support& support, const Leg& leg);

/// The point of a column at some height.
Vec3 pointAtHeight(const Capsule& column, double height);

} // namespace camelback
