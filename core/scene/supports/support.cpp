#include "core/scene/supports/support.h"

namespace camelback {

Attitude attitudeOf(const Pose& rails) {
    constexpr double steepPitch = radians(52.0);
    constexpr double sidewaysBank = radians(40.0);
    constexpr double overheadBank = radians(125.0);
    if (std::abs(pitchOf(rails.frame.front)) > steepPitch) {
        return Attitude::Steep;
    }
    const double bank = std::abs(bankOf(rails.frame));
    if (bank > overheadBank) {
        return Attitude::Overhead;
    }
    return bank > sidewaysBank ? Attitude::Sideways : Attitude::Upright;
}

} // namespace camelback
