#pragma once

#include "core/math/triangle_tree.h"
#include "core/scene/coaster/ride_space.h"
#include "core/scene/land/claims.h"
#include "core/scene/land/ground.h"
#include "core/scene/supports/support.h"

#include <optional>

namespace camelback {

/// `rails` is a pose on the rail line.
Attitude attitudeOf(const Pose& rails);

/// Where a connector meets the track: the middle of the spine.
Vec3 spineAt(const RideSpace& space, double distance);

/// A column from its footer up to some point.
struct Leg {
    Capsule column;
    Footer footer;
};

/// The radius of the pier that a column is best given.
double footerRadiusFor(double columnRadius);

/// Whether a member would pass through any of `faces`.
bool crossesRock(const TriangleTree& faces, const Capsule& member);

/// Where a support for the track at `distance` may be built.
struct SupportSite {
    const RideSpace& space;
    const Ground& ground;
    std::vector<const Claims*> avoided; ///< Buildings, and whatever else it is to keep clear of.
    const Polygon& boundary;            ///< Footers keep within it, unless it is empty.
    double distance = 0.0;
    /// If given, members keep out of the rock, and a pier rises through it to meet its leg.
    const TriangleTree* rock = nullptr;
    /// If given, the other supports, which members touch only where they are joined.
    const Claims* standing = nullptr;
    std::vector<const Support*> neighbours; ///< Whose footers and frames it may share.

    /// Whether a member there would be clear of riders, other track and all that is avoided.
    bool admits(const Capsule& member) const;
    /// The same for one that starts on a neighbour, or on a neighbour's footer.
    bool admitsJoined(const Capsule& member) const;
    bool admits(const Footer& footer) const;

    /// The leg from `head` that moves by `lean` in plan for each metre that it falls, if it fits.
    /// It takes a neighbour's footer if that is near where it would land.
    std::optional<Leg> legFrom(const Vec3& head, const Vec2& lean, double radius) const;

    /// How far `point` is above the ground or the rock.
    double heightOf(const Vec3& point) const;
};

void addLeg(Support& support, const Leg& leg);

/// The point of a column at some height.
Vec3 pointAtHeight(const Capsule& column, double height);

} // namespace camelback
