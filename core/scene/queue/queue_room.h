#pragma once

#include "core/math/polygon.h"

#include <vector>

namespace camelback {

/// A rectangular room: a hall, and a corridor along one side. The queue comes in at one of the
/// hall's corners, winds through it, enters the corridor by a door in the partition, and leaves by
/// a side door at the corridor's end, where the pivot is.
///
/// Places in it are given as (along, in): from the pivot's end of the corridor, and from the
/// corridor's outer wall.
struct QueueRoom {
    Vec2 corner;  ///< The room's corner beside the pivot.
    Vec2 onward;  ///< The unit vector along the corridor, towards the pivot.
    Vec2 outward; ///< The unit vector out through the side door.
    Vec2 size;    ///< Along and in.
    double corridorWidth = 0.0;
    double corridorDoor = 0.0; ///< How far along the middle of the partition's door is.
    bool entersAtPivotEnd = false;
    bool entersThroughEndWall = false; ///< Rather than through the wall opposite the corridor.

    Vec2 at(double along, double in) const { return corner - along * onward - in * outward; }
    Vec2 centre() const { return at(0.5 * size.x, 0.5 * size.y); }
    Polygon outline() const;
    bool contains(const Vec2& place) const;

    /// The middles of the two squares, each as wide as the corridor, by which it is left and
    /// entered.
    Vec2 pivot() const { return at(0.5 * corridorWidth, 0.5 * corridorWidth); }
    Vec2 entry() const;
    /// The unit vector in which the queue comes in.
    Vec2 entryDirection() const;

    /// The quarter turn about the pivot that takes this room's floor onto the next one's: pi / 2
    /// clockwise seen from above, or its opposite.
    double turn() const;

    /// The hall is divided into lanes, parallel to the corridor and at least as wide.
    int lanes() const;
    double laneWidth() const { return (size.y - corridorWidth) / lanes(); }
    /// Whether the queue leaves that lane, counted from the entry, at the pivot's end.
    bool leavesLaneAtPivotEnd(int lane) const { return entersAtPivotEnd == (lane % 2 == 1); }

    /// The corners of the walk from the entry to the pivot.
    std::vector<Vec2> walk() const;
};

/// Whether two rooms with parallel walls share any floor; touching does not count.
bool overlap(const QueueRoom& first, const QueueRoom& second);

} // namespace camelback
