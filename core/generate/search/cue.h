#pragma once

#include "core/generate/search/motion.h"
#include "core/generate/space/site_field.h"

namespace camelback {

/// When to stop holding a segment. Cues look ahead, which is what puts crests at the height wanted
/// and valleys just above the ground.
struct Cue {
    enum class Kind {
        None,       ///< As soon as the segment has eased.
        Crest,      ///< The next segment would level off at the speed `aim`.
        Valley,     ///< The next segment would level off `aim` above the floor.
        Level,      ///< The track has stopped falling.
        Pitched,    ///< The move has pitched through the angle `aim`.
        Overturned, ///< The rider's up points down by `aim`, from -1 to 1.
        Righted,    ///< It points up by `aim`.
    };

    Kind kind = Kind::None;
    double aim = 0.0;
    double lift = 0.0; ///< The next segment's g in the upright plane.
    double lag = 0.0;  ///< Seconds for which its easing in lets this one act on.
    /// Both also come when the track is about to be steeper than this sine.
    double steepestSine = 2.0;

    /// Negative until the cue is due, and continuous near 0.
    double dueBy(const Motion& motion, double pitched, const SiteField& field) const;
};

} // namespace camelback
