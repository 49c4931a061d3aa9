#pragma once

#include "core/structure/frame/envelopes.h"

namespace camelback {

/// The share of each limit that a member uses; 1 is at the limit.
struct MemberUse {
    double stress = 0.0;
    double buckling = 0.0;
    double fatigue = 0.0;

    double highest() const { return std::max({stress, buckling, fatigue}); }
    /// Raises each share to that of `other`.
    void takeIn(const MemberUse& other);
};

/// `bucklingLength` is that of the pin-ended strut which buckles as the member does.
MemberUse useOf(const BeamSection& section, std::span<const BeamDemand> beams,
                double bucklingLength, const StructureSettings& settings);

} // namespace camelback
