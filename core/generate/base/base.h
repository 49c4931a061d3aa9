#pragma once

#include "core/generate/base/pen.h"
#include "core/generate/search/course.h"

#include <span>

namespace camelback {

/// The powered way out: from the start of the station to where the free ride takes over.
struct Outbound {
    std::vector<Pose> poses;
    std::vector<Zone> zones;
    Motion handover;
    Opening opening = Opening::FirstDrop;
};

/// The slow way back: from the end of the brakes to the start of the station.
struct Homeward {
    std::vector<Pose> poses;
    double length = 0.0;
    int waitingBlocks = 0; ///< They share its length evenly.
};

/// The parts of a circuit that are laid before its free ride.
struct Base {
    Outbound outbound;
    Homeward homeward;
};

double stationLength(const Train& train);


/// The station from `start`, a turn through `turn`, and a lift that tops out at the height `top` or
/// else the launch. Throws `Error` if the lift's curves alone rise higher than that.
Outbound drawOutbound(const Brief& brief, const Pose& start, double turn, double top);

struct Crest {
    double top = 0.0; ///< The pen's distance at the highest point.
    Motion handover;  ///< Of a train that was hauled over the top.
};

/// Takes the pen over the top of a lift and into the first drop, as tightly as the back row can
/// bear.
Crest drawCrest(Pen& pen, const Brief& brief, double liftSpeed);

/// Levels off from the brakes' slope and turns through `turn` into the level pose `station`.
/// It has room for the trains that the brakes and `zones`, which lie before them, cannot hold.
Homeward drawHomeward(const Brief& brief, std::span<const Zone> zones, const Pose& station,
                      double turn);

/// The gap from `start` to brakes that lead into `homeward`, for a lap whose length is within
/// `lap`. `built` is the track from the station to `start`.
Gap gapToBrakes(const Brief& brief, std::span<const Pose> built, const Motion& start,
                const Homeward& homeward, Range lap);

/// The circuit through `built` and `freeRide`, which run from the station to where the brakes
/// begin, and on through the brakes and `homeward`. `zones` are those before the brakes.
Track closeThroughBrakes(std::span<const Pose> built, std::span<const Pose> freeRide,
                         std::vector<Zone> zones, const Homeward& homeward, double brakeG);

} // namespace camelback
