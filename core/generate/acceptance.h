#pragma once

#include "core/generate/brief.h"
#include "core/physics/ride.h"
#include "core/safety/finding.h"

namespace camelback {

/// How far the full simulation may stray outside the designer's range of vertical g.
constexpr double rangeToleranceG = 0.15;

/// Whether the front, middle and back rows all stay in `verticalG` over `span`.
bool staysInRange(const Ride& ride, Range span, Range verticalG);

/// How a ride that is sound fails to carry the riders asked for.
struct Shortfall {
    double ridersPerHour = 0.0;
    bool inMidCourse = false; ///< The block that ends in brakes is what limits it.
};

struct Verdict {
    bool sound = false; ///< It passes the checks, and has the inversions and elements asked for.
    std::optional<Shortfall> shortfall;
};

/// The last word on a generated circuit: the whole train is simulated and every check is run.
/// `refused` is the mildest kind of finding that it may not have.
Verdict verdictOn(const Track& track, const Brief& brief, Severity refused);

/// Whether that verdict finds nothing wanting.
inline bool isAcceptable(const Track& track, const Brief& brief,
                         Severity refused = Severity::Error) {
    const Verdict verdict = verdictOn(track, brief, refused);
    return verdict.sound && !verdict.shortfall;
}

} // namespace camelback
