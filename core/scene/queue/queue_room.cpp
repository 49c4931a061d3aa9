#include "core/scene/queue/queue_room.h"

#include "core/math/scalar.h"
#include "core/scene/geometry.h"

namespace camelback {

Polygon QueueRoom::outline() const {
    return {corner, at(size.x, 0.0), at(size.x, size.y), at(0.0, size.y)};
}

bool QueueRoom::contains(const Vec2& place) const {
    return Range{0.0, size.x}.contains(dot(corner - place, onward)) &&
           Range{0.0, size.y}.contains(dot(corner - place, outward));
}

Vec2 QueueRoom::entry() const {
    const double half = 0.5 * corridorWidth;
    return at(entersAtPivotEnd ? half : size.x - half, size.y - half);
}

Vec2 QueueRoom::entryDirection() const {
    if (!entersThroughEndWall) {
        return outward;
    }
    return entersAtPivotEnd ? -onward : onward;
}

double QueueRoom::turn() const {
    // The floor behind the pivot, against `onward`, swings round to lie along `outward`.
    return std::copysign(0.5 * pi, crossInPlane(outward, onward));
}

int QueueRoom::lanes() const {
    return std::max(1, static_cast<int>((size.y - corridorWidth) / corridorWidth));
}

std::vector<Vec2> QueueRoom::walk() const {
    const double half = 0.5 * corridorWidth;
    const auto endOf = [&](bool pivotEnd) { return pivotEnd ? half : size.x - half; };
    std::vector<Vec2> corners{entry()};
    const auto walkTo = [&](double along, double in) {
        if (distance(at(along, in), corners.back()) > 1e-6) {
            corners.push_back(at(along, in));
        }
    };
    for (int lane = 0; lane < lanes(); ++lane) {
        const double in = size.y - (lane + 0.5) * laneWidth();
        walkTo(endOf(!leavesLaneAtPivotEnd(lane)), in);
        walkTo(lane + 1 < lanes() ? endOf(leavesLaneAtPivotEnd(lane)) : corridorDoor, in);
    }
    walkTo(corridorDoor, half);
    walkTo(half, half);
    return corners;
}

bool overlap(const QueueRoom& first, const QueueRoom& second) {
    constexpr double touching = 1e-6;
    const Vec2 near = first.corner - second.corner;
    const Vec2 far = first.corner - second.at(second.size.x, second.size.y);
    const auto overlapsAlong = [&](const Vec2& axis, double extent) {
        const auto [from, to] = std::minmax({dot(near, axis), dot(far, axis)});
        return from < extent - touching && to > touching;
    };
    return overlapsAlong(first.onward, first.size.x) && overlapsAlong(first.outward, first.size.y);
}

} // namespace camelback
