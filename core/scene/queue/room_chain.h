#pragma once

#include "core/math/random.h"
#include "core/scene/queue/queue_room.h"
#include "core/scene/scene_settings.h"

#include <functional>

namespace camelback {

/// The strip outside the first and the last door that is kept for steps.
constexpr double porchLength = 3.0;

/// The strip of that length outside a door; `away` is a unit vector.
QueueRoom porchAt(const Vec2& door, const Vec2& away, double width);

/// Draws the rooms backwards from the last one's side door, which is at `exit` and opens along the
/// unit vector `outward`. Sides and doors are drawn among those that leave the way open: every room
/// and both porches must satisfy `fits` and, unless on one floor, keep clear of the others.
/// The rooms are in the order walked; there are none if no such chain was found.
std::vector<QueueRoom> drawRoomChain(const QueueHouseSettings& settings, const Vec2& exit,
                                     const Vec2& outward,
                                     const std::function<bool(const QueueRoom&)>& fits,
                                     Random& random);

} // namespace camelback
