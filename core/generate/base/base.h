#pragma once

#include "core/generate/base/outbound.h"

#include <span>

namespace camelback {

/// The slow way back: from the end of the brakes to the start of the station.
struct Homeward {
    std::vector<Pose> poses;
    double length = 0.0;
    double rampLength = 0.0; ///< Of that, at its start.
    int waitingBlocks = 0;   ///< They share the rest evenly.
};

/// The parts of a circuit that are laid before its free ride.
struct Base {
    Outbound outbound;
    Homeward homeward;
};

/// Comes down from the brakes and turns through `turn` into the level pose `station`. It has room
/// for the trains that the brakes, the blocks in mid-course and `zones` cannot hold.
Homeward drawHomeward(const Brief& brief, const BaseStyle& style, std::span<const Zone> zones,
                      const Pose& station, double turn);

/// The gap from `start` to brakes that lead into `homeward`, for a lap whose length is within
/// `lap`. `built` is the track from the station to `start`.
Gap gapToBrakes(const Brief& brief, std::span<const Pose> built, const Motion& start,
                const Homeward& homeward, Range lap);

/// The circuit through `built` and `freeRide`, which run from the station to where the brakes
/// begin, and on through the brakes and `homeward`. `zones` are those before the brakes.
Track closeThroughBrakes(std::span<const Pose> built, std::span<const Pose> freeRide,
                         std::vector<Zone> zones, const Homeward& homeward, double brakeG);

} // namespace camelback
