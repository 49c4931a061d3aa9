#pragma once

#include "core/scene/supports/support_site.h"

namespace camelback {

/// How far a support may go out of its way to find the ground.
enum class Contortion { Plain, Any };

/// The supports of columns that fit, the simplest first. Each has a connector on the spine, an arm
/// if the way down is blocked, and one to three legs, with or without bracing; or it leans on a
/// neighbour's frame. `push` is the direction in which the train loads the track most.
std::vector<Support> frameSupports(const SupportSite& site, const Vec3& push,
                                   Contortion contortion);

} // namespace camelback
