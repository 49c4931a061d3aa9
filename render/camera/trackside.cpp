#include "render/camera/trackside.h"

#include "core/scene/geometry.h"
#include "render/camera/ride_cameras.h"
#include "render/camera/skyline.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace camelback {
namespace {

constexpr double standSpacing = 90.0;
/// How far from the track a stand may be, and how far it may be raised; the best-looking first.
constexpr std::array standOffsets{26.0, 16.0, 38.0};
constexpr std::array standLifts{0.0, 14.0};
/// A stand is nearly level with the track, but no lower than most tree tops or what it stands in.
constexpr double standBelowTrack = 4.0;
constexpr double standAboveGround = 15.0;
constexpr double standAboveSkyline = 2.0;
/// Between the places of a stretch that a stand is judged by.
constexpr double sightSpacing = 6.0;
/// The skyline is too coarse to tell what lies this close to the track from what hides it.
constexpr double sightSlack = 3.0;

/// Track, and the supports under it, block a line of sight that passes this near in plan and no
/// more than this far above.
constexpr double structureReach = 3.0;
constexpr double mostStructurePlaces = 600.0;
/// Structure right before the lens is as bad as this many places being hidden outright.
constexpr double structureWeight = 1.5;

/// The lens keeps half the picture's height at this many metres, and this share of the train.
constexpr double roomAroundTrain = 4.0;
constexpr double trainsInHalfPicture = 0.6;
constexpr double widestTracksideLens = radians(70.0);

int stretchesOf(const TrackPath& path) {
    return std::max(1, static_cast<int>(std::lround(path.length() / standSpacing)));
}

PlanBox areaOfStands(const TrackPath& path) {
    std::vector<Vec2> plan;
    std::ranges::transform(path.track().nodes, std::back_inserter(plan), inPlan);
    const PlanBox ride = boundsOf(plan);
    const double margin = std::ranges::max(standOffsets);
    return {ride.min - margin, ride.max + margin};
}

/// The places to choose from. The side that has the rest of the ride as its backdrop comes first.
std::vector<Vec3> standsBeside(const TrackPath& path, double distance, const Terrain& ground,
                               const Terrain& skyline) {
    const TrackPoint point = path.at(distance);
    const Vec3 opposite = path.at(distance + 0.5 * path.length()).position;
    const Vec3 right = unitOr(cross(point.frame.front, worldUp), Frame{}.front);
    const Vec3 outward = dot(point.position - opposite, right) < 0.0 ? -right : right;

    std::vector<Vec3> stands;
    for (const double lift : standLifts) {
        for (const Vec3& side : {outward, -outward}) {
            for (const double offset : standOffsets) {
                const Vec2 place = inPlan(point.position + offset * side);
                const double height = std::max({point.position.y - standBelowTrack,
                                                ground.heightAt(place) + standAboveGround,
                                                skyline.heightAt(place) + standAboveSkyline});
                stands.push_back(atHeight(place, height + lift));
            }
        }
    }
    return stands;
}

std::ptrdiff_t hiddenFrom(const Vec3& eye, std::span<const Pose> stretch, const Terrain& skyline) {
    return std::ranges::count_if(stretch, [&](const Pose& pose) {
        const Vec3 sight = pose.position - eye;
        return intersect(skyline, {eye, unitOr(sight, worldUp)}, length(sight) - sightSlack)
            .has_value();
    });
}

/// How much of the ride's own structure stands before `stretch`. What is near the lens looms large,
/// and so counts for more.
double clutterFrom(const Vec3& eye, std::span<const Pose> stretch, std::span<const Pose> track) {
    double clutter = 0.0;
    for (const Pose& seen : stretch) {
        double worst = 0.0;
        for (const Pose& other : track) {
            const double share =
                shareAlong(inPlan(other.position), inPlan(eye), inPlan(seen.position));
            const Vec3 passing = mix(eye, seen.position, share);
            if (passing.y < other.position.y + structureReach &&
                distance(inPlan(passing), inPlan(other.position)) < structureReach) {
                worst = std::max(worst, square(1.0 - share));
            }
        }
        clutter += structureWeight * worst;
    }
    return clutter;
}

} // namespace

std::vector<Vec3> tracksideStands(const Ride& ride, const Terrain& ground, const Scene& scenery) {
    const TrackPath& path = ride.path();
    const Terrain skyline = skylineOf(ground, scenery, areaOfStands(path));
    const int stretches = stretchesOf(path);
    const double spacing = path.length() / stretches;
    const std::vector<Pose> track = path.poses(
        {0.0, path.length()}, std::max(structureReach, path.length() / mostStructurePlaces));

    // The first stretch is centred on the train at dispatch, so a circuit has no cut between laps.
    // An open track needs one more stand, for its end.
    std::vector<Vec3> stands;
    for (int index = 0; index < stretches + (path.closed() ? 0 : 1); ++index) {
        const double middle = middleDistance(ride, ride.states.front()) + index * spacing;
        const std::vector<Pose> stretch =
            path.poses({middle - 0.5 * spacing, middle + 0.5 * spacing}, sightSpacing);
        const std::vector<Vec3> choices = standsBeside(path, middle, ground, skyline);
        std::vector<double> hidden(choices.size());
        std::ranges::transform(choices, hidden.begin(), [&](const Vec3& eye) {
            // Whole places, so that a trifle does not outweigh the order of the choices.
            return static_cast<double>(hiddenFrom(eye, stretch, skyline)) +
                   std::floor(clutterFrom(eye, stretch, track));
        });
        stands.push_back(
            choices[static_cast<std::size_t>(std::ranges::min_element(hidden) - hidden.begin())]);
    }
    return stands;
}

Camera tracksideCamera(const Ride& ride, std::span<const Vec3> stands, const TrainState& state) {
    const TrackPath& path = ride.path();
    const double middle = middleDistance(ride, state);
    const double stretch = std::round((middle - middleDistance(ride, ride.states.front())) *
                                      stretchesOf(path) / path.length());
    const auto count = static_cast<double>(stands.size());
    const Vec3& eye = stands[static_cast<std::size_t>(
        path.closed() ? wrap(stretch, count) : std::clamp(stretch, 0.0, count - 1.0))];

    const Vec3 sight = path.at(middle).position - eye;
    const double halfPicture = roomAroundTrain + trainsInHalfPicture * ride.train.length();
    return {.pose = {eye, frameFacing(unitOr(sight, Frame{}.front))},
            .fieldOfView =
                std::min(2.0 * std::atan2(halfPicture, length(sight)), widestTracksideLens),
            .nearest = 0.5};
}

} // namespace camelback
