#include "core/scene/coaster/track_room.h"

#include "core/safety/slices.h"
#include "core/scene/coaster/station.h"

namespace camelback {

std::vector<Vec3> pointsAroundRide(const TrackPath& path, const Train& train, TrackStyle style,
                                   const EnvelopeSize& size) {
    constexpr double spacing = 1.0;
    // Covers the ground between the points.
    constexpr double allowance = 0.1;
    const double side = size.halfWidth + allowance;
    const double top = size.height + allowance;
    // The checks take every style to be at least as deep and wide as this.
    const CrossSection checked = structureSection({});
    const double body = checked.halfWidth + allowance;
    const double depth = std::max(designOf({.track = style}).depth(), checked.heights.size());
    const std::array<Vec3, 7> section{{{0.0, -depth, -body},
                                       {0.0, -depth, body},
                                       {0.0, 0.0, -side},
                                       {0.0, 0.0, side},
                                       {0.0, top, -side},
                                       {0.0, top, 0.0},
                                       {0.0, top, side}}};
    const RailLine line(path, train);
    std::vector<Vec3> points = pointsAroundPlatforms(line, train, size);
    for (const Pose& pose : line.evenRun(line.whole(), spacing).poses) {
        for (const Vec3& corner : section) {
            points.push_back(placed(pose, corner));
        }
    }
    return points;
}

} // namespace camelback
