#include "core/scene/queue/queue_house.h"

#include "core/math/scalar.h"

namespace camelback {
namespace {

/// The length of queue and the width that one standing person takes.
constexpr double personDepth = 0.55;
constexpr double personWidth = 0.6;
/// A walker looks from this far behind to this far ahead along the walk.
constexpr double lookBehind = 0.2;
constexpr double lookAhead = 0.9;

WalkCorner placeOnWalk(const std::vector<WalkCorner>& walk, double distance) {
    const auto next = std::ranges::upper_bound(walk.begin() + 1, walk.end() - 1, distance, {},
                                               &WalkCorner::distance);
    const WalkCorner& from = *(next - 1);
    const double share = (distance - from.distance) / (next->distance - from.distance);
    return {mix(from.position, next->position, std::clamp(share, 0.0, 1.0)), distance, from.room};
}

} // namespace

int QueueHouse::capacity() const {
    const int abreast = std::max(1, static_cast<int>(rooms.front().corridorWidth / personWidth));
    return abreast * static_cast<int>(walkLength() / personDepth);
}

std::vector<WalkCorner> walkThrough(const std::vector<QueueRoom>& rooms, double level) {
    std::vector<WalkCorner> walk;
    for (int room = 0; room < std::ssize(rooms); ++room) {
        for (const Vec2& place : rooms[room].walk()) {
            const Vec3 position = atHeight(place, level);
            if (walk.empty()) {
                walk.push_back({position, 0.0, room});
            } else if (const double step = distance(walk.back().position, position); step > 1e-6) {
                walk.push_back({position, walk.back().distance + step, room});
            } else {
                walk.back().room = room; // On one floor, a room's pivot is the next one's entry.
            }
        }
    }
    return walk;
}

std::array<Pose, 2> outerDoorsOf(const QueueHouse& house) {
    const auto doorAt = [&](const Vec2& inside, const Vec2& away) {
        return Pose{atHeight(inside + 0.5 * house.rooms.front().corridorWidth * away, house.level),
                    {atHeight(away, 0.0), worldUp}};
    };
    const QueueRoom& first = house.rooms.front();
    const QueueRoom& last = house.rooms.back();
    return {doorAt(first.entry(), -first.entryDirection()), doorAt(last.pivot(), last.outward)};
}

bool isIndoors(const QueueHouse& house, const Vec3& point) {
    return point.y < house.level + ceilingHeight &&
           std::ranges::any_of(house.rooms,
                               [&](const QueueRoom& room) { return room.contains(inPlan(point)); });
}

Walker walkerAt(const QueueHouse& house, double distance) {
    distance = std::clamp(distance, 0.0, house.walkLength());
    const WalkCorner here = placeOnWalk(house.walk, distance);
    const Vec3 view = placeOnWalk(house.walk, distance + lookAhead).position -
                      placeOnWalk(house.walk, distance - lookBehind).position;
    return {{here.position, frameFacing(view)}, here.room};
}

} // namespace camelback
