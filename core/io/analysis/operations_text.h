#pragma once

#include "core/math/units.h"
#include "core/operations/operations.h"

namespace camelback {

/// A line of a report or a panel.
struct LabelledText {
    std::string label;
    std::string text;
};

/// Riders an hour, the dispatch interval, the trains and what limits them.
std::vector<LabelledText> capacityLines(const Operations& operations);

/// Each block's span, what ends it, and its time.
std::vector<LabelledText> blockLines(const Operations& operations, const Track& track,
                                     UnitSystem units);

/// The peak power and the energy a lap of each lift and launch.
std::vector<LabelledText> driveLines(const Ride& ride, UnitSystem units);

} // namespace camelback
