#pragma once

#include "core/edit/refit/refit.h"
#include "core/safety/finding.h"

namespace camelback {

/// Whether the rule is about what riders feel, not about where the track is or how far trains get.
constexpr bool isFelt(Rule rule) {
    return rule <= Rule::Radius;
}

/// Changes `aims` so that `finding` should go. It was found on `bent`, the refit's present track.
/// Where the refit can see the fault, this asks for the usual margin; where it cannot, as in an
/// outer seat, it asks for as much more as the finding is out by.
void aimToMend(Aims& aims, const Refit& refit, const TrackPath& bent, const Finding& finding);

} // namespace camelback
