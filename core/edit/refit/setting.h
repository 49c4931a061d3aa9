#pragma once

#include "core/edit/forces/force_span.h"
#include "core/physics/train.h"
#include "core/safety/safety_settings.h"
#include "core/site/site.h"

#include <vector>

namespace camelback {

/// All that a bent track has to respect.
struct RefitSetting {
    Train train;
    Site site; ///< Before any ground is lowered for the track.
    SafetySettings safety;
    bool digsCuttings = false; ///< The ground makes way for the track.
    std::vector<Range> pins;   ///< Spans that must not move; a point is a span of no length.
    std::vector<ForceSpan> forceSpans; ///< They keep their forces exactly.
};

} // namespace camelback
