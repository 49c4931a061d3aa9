#pragma once

#include "core/generate/brief.h"
#include "core/math/random.h"

namespace camelback {

/// What the track does between the top of the lift and the first drop.
enum class Summit {
    Plain,
    PreDrop, ///< A short dip and a shoulder, which take the train off the chain.
    Turn,    ///< A slow turn, high up.
};

/// How one ride opens and ends. Heights are in metres.
struct BaseStyle {
    double stationRise = 0.0; ///< Above the lowest that it could stand.
    double dip = 0.0;         ///< From the station down to the foot of the lift or the launch.
    Summit summit = Summit::Plain;
    double summitTurn = 0.0;
    double brakeRise = 0.0;  ///< Of the brakes' end above the station, beyond their own slope.
    int midCourseBlocks = 0; ///< They spare as many waiting blocks.
};

/// `spareHead` and `spareLength` are what the ride can give up to its looks.
BaseStyle drawBaseStyle(const Brief& brief, double spareHead, double spareLength, Random& random);

} // namespace camelback
