#include "core/generate/search/goal.h"

#include "core/math/head.h"
#include "core/physics/drives.h"

namespace camelback {

double brakeRunLength(double speed, double brakeG) {
    const double easing = 0.5 * driveEaseTime * speed + 4.0 * driveResponseTime * creepSpeed;
    return square(speed) / (2.0 * brakeG * gravity) + easing;
}

double launchLength(double speed, double launchG) {
    const double easing = (driveEaseTime + 1.5 * driveResponseTime) * speed;
    return square(speed) / (2.0 * launchG * gravity) + easing;
}

double Goal::runIn(const Motion& motion) const {
    if (!brakeG) {
        return 0.0;
    }
    // The run slopes, so the entry's height and the speed there depend on its length.
    const double headOverEnd = std::max(motion.head() + motion.hotGain - point.position.y, 1.0);
    const double kineticHead = headOverEnd / (1.0 - point.frame.front.y / *brakeG);
    return brakeRunLength(speedFrom(kineticHead), *brakeG);
}

Pose Goal::entry(const Motion& motion) const {
    return {point.position - point.frame.front * runIn(motion), point.frame};
}

Controls Goal::controls(double arrivalHead) const {
    return controlsOn(point, std::max(arrivalHead - point.position.y, 0.1));
}

} // namespace camelback
