#pragma once

#include "core/elements/element_shape.h"
#include "core/generate/search/course.h"

namespace camelback {

/// When to stop holding a segment. Most kinds look ahead, which is what puts crests at the height
/// wanted and valleys just above the ground.
struct HoldUntil {
    enum class Kind {
        Eased,      ///< As soon as the segment has eased.
        Crest,      ///< The next segment would level off at the speed `aim`.
        Valley,     ///< The next segment would level off `aim` above the floor.
        Rising,     ///< The sine of the pitch is about to rise to `aim`.
        Righted,    ///< The rider is upright, and the track level or rising.
        Falling,    ///< It is about to fall to `aim`.
        Pitched,    ///< The move is about to have pitched up through the angle `aim`.
        Turned,     ///< It has turned through the angle `aim` in plan, either way.
        Overturned, ///< The rider's up points down by `aim`, from -1 to 1.
        Banked,     ///< The roll is about to bring the bank to `aim`.
        Distance,   ///< The lap has come to `aim`.
        Height,     ///< The heartline has risen to `aim`.
    };

    Kind kind = Kind::Eased;
    double aim = 0.0;
    double lag = 0.0; ///< Seconds for which the next segment's easing lets this one act on.

    // For a crest or a valley.
    double upwardG = 0.0; ///< The next segment's g in the upright plane, where it is level.
    double fadingG = 0.0; ///< The most of that which its taper takes away.
    double taper = 0.0;
    double steepestSine = 2.0; ///< It also comes when the track is about to be steeper than this.

    /// Negative until it is due, and continuous near 0. The angles are the move's so far.
    double dueBy(const Motion& motion, double pitched, double turned, const Course& course) const;

    /// The most seconds to wait for it; a segment that takes longer is going nowhere.
    double longestWait() const;
};

} // namespace camelback
