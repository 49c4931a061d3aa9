#pragma once

#include "core/generate/base/base_style.h"
#include "core/generate/base/pen.h"
#include "core/generate/search/course.h"

namespace camelback {

/// Wide enough for the two legs of a U-turn to have the station's platform between them.
constexpr double slowTurnRadius = 6.5;
/// The least straight at either end of the station.
constexpr double stationLeadIn = 1.5;

/// The powered way out: from the start of the station to where the free ride takes over.
struct Outbound {
    std::vector<Pose> poses;
    std::vector<Zone> zones;
    Motion handover;
    Opening opening = Opening::FirstDrop;

    double top() const;
};

double stationLength(const Train& train);

/// The station from `start`, a turn through `turn`, and a lift that tops out at the height `top` or
/// else the launch. The lift comes out higher if its curves alone rise further than that.
Outbound drawOutbound(const Brief& brief, const BaseStyle& style, const Pose& start, double turn,
                      double top);

struct Crest {
    double top = 0.0; ///< The pen's distance at the highest point.
    Motion handover;  ///< Of a train that was hauled over the top.
};

/// Takes the pen over the top of a lift and into the first drop, as tightly as the back row can
/// bear.
Crest drawCrest(Pen& pen, const Brief& brief, double liftSpeed);

} // namespace camelback
