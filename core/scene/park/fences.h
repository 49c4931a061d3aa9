#pragma once

#include "core/scene/coaster/ride_space.h"
#include "core/scene/land/ground.h"
#include "core/scene/scene.h"

namespace camelback {

/// One straight piece of fence, between two points on the ground.
struct FencePanel {
    Vec3 from;
    Vec3 to;
};

/// The ground that people must be kept from: all round track that they could reach, but for the
/// station's.
Claims groundNearLowTrack(const RideSpace& space, const Ground& ground,
                          std::optional<Range> station);

/// Along the edge of `closed`, except where something `taken`, such as a building or water, closes
/// the way instead.
std::vector<FencePanel> planFences(const Claims& closed, const Claims& taken,
                                   const RideSpace& space, const Ground& ground);

Scene buildFenceModels(std::span<const FencePanel> panels, Construction construction);

} // namespace camelback
