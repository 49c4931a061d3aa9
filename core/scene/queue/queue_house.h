#pragma once

#include "core/math/frame.h"
#include "core/scene/queue/queue_room.h"

#include <array>

namespace camelback {

/// Of a queue house's rooms, above their floors.
constexpr double ceilingHeight = 3.0;

/// A corner of the walk through the house, on its floor.
struct WalkCorner {
    Vec3 position;
    double distance = 0.0; ///< From the start of the walk.
    int room = 0;          ///< That the walk goes on through from here.
};

/// A chain of rooms on one level, through which the queue reaches the station.
struct QueueHouse {
    std::vector<QueueRoom> rooms; ///< In the order walked; at least one.
    bool oneFloor = false;
    double level = 0.0; ///< Of the floors.
    /// From just inside the first door to the last room's pivot.
    std::vector<WalkCorner> walk;
    /// On the ground beyond the first and the last door's steps, facing away from the house.
    Pose entrance;
    Pose exit;

    double walkLength() const { return walk.back().distance; }
    /// How many people stand in the queue when it is full.
    int capacity() const;
};

/// The walk through `rooms` with their floors at `level`.
std::vector<WalkCorner> walkThrough(const std::vector<QueueRoom>& rooms, double level);

/// The middles of the thresholds of the first and the last door, facing out.
std::array<Pose, 2> outerDoorsOf(const QueueHouse& house);

/// Whether a point lies within the outer face of any room's walls, and below its ceiling.
bool isIndoors(const QueueHouse& house, const Vec3& point);

/// Where someone is who has walked some way through the house.
struct Walker {
    Pose feet; ///< Level, turning gradually at the corners.
    int room = 0;
};

/// `distance` is held within the walk.
Walker walkerAt(const QueueHouse& house, double distance);

} // namespace camelback
