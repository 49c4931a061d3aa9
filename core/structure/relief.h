#pragma once

#include "core/structure/structure.h"

namespace camelback {

/// How thorough a trial of supports is.
struct TrialRigour {
    double reserve = 0.0; ///< It passes only with this share of each limit to spare.
    double reach = 0.0;   ///< It sizes the track this far each way, and holds the ends fast.
};

/// Rearranges supports where no section passes. Stronger members do not always help: a stiff
/// support on the side of a loop draws the loop's whole pull to itself, and is better left out.
/// So supports are taken away, moved and added on trial, and each trial sizes only the track
/// nearby.
class SupportRelief {
public:
    /// All that is referred to must outlive it.
    SupportRelief(const StructureBrief& brief, const SupportGuide& guide,
                  std::span<const TrainLoad> loads, TrialRigour rigour, const Progress& progress);

    /// `supports`, changed near each part of `frame` that fails, as far as that helps.
    Supports relieve(Supports supports, const SteelFrame& frame) const;

private:
    struct Trial {
        Supports supports;
        double overuse = 0.0;
        double worstPlace = 0.0;
    };

    Trial tryNear(double place, Supports supports) const;
    /// None if no change fits but that back to `known`.
    std::optional<Trial> bestChangeOf(const Trial& trial, double place, const Trial& known) const;

    const StructureBrief& m_brief;
    const SupportGuide& m_guide;
    std::span<const TrainLoad> m_loads;
    StructureSettings m_stricter;
    double m_reach;
    const Progress& m_progress;
};

/// Whether both have their supports at the same places.
bool standAlike(const Supports& first, const Supports& second);

/// How far the parts within `stretch` are over their limits, all told.
double overuseOf(const SteelFrame& frame, Range stretch);

} // namespace camelback
