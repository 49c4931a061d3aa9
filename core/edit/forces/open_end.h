#pragma once

#include "core/edit/forces/force_span.h"
#include "core/edit/track_edit.h"
#include "core/math/progress.h"

namespace camelback {

struct FollowedForces {
    TrackEdit edit;
    ForceSpan placed;
};

/// The open track ending as the curves of `wanted` take it, which start with what the rider feels
/// on entering. Nothing before them moves, and nothing lies beyond for them to meet, so they are
/// followed wherever they lead. Throws `Error` if the train does not get to them, or through them.
FollowedForces followToOpenEnd(const TrackPath& path, const Train& train, ForceSpan wanted,
                               const Progress& progress = {});

} // namespace camelback
