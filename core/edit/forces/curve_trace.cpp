#include "core/edit/forces/curve_trace.h"

#include "core/generate/search/motion.h"
#include "core/math/error.h"
#include "core/physics/ride.h"

namespace camelback {

CurveTrace traceCurves(const Pose& start, double speed, const ForceCurves& curves, Range times,
                       const Train& train) {
    // Slower than this, a small force would bend the track into a knot.
    constexpr double slowestSteered = 1.6;
    const int steps = std::max(static_cast<int>(std::ceil(times.size() / rideStep)), 1);
    const Dynamics dynamics(train);
    CurveTrace trace{{start}, times.size() / steps};
    Motion motion{.pose = start, .speed = speed};
    for (int step = 0; step < steps; ++step) {
        const double time = times.from + (step + 0.5) * trace.step;
        if (motion.speed < slowestSteered) {
            throw Error("the train runs out of speed {:.1f} s into these curves", time);
        }
        const Controls controls{.verticalG = curves.verticalG(time),
                                .lateralG = curves.lateralG(time),
                                .rollRate = radians(curves.rollRateDps(time)),
                                .levelling = 0.0};
        dynamics.advance(motion, controls, {.to = controls, .easeTime = 0.0, .rollTime = 0.0},
                         {0.0, trace.step});
        trace.poses.push_back(
            {motion.pose.position, frameFacing(motion.pose.frame.front, motion.pose.frame.up)});
    }
    return trace;
}

} // namespace camelback
