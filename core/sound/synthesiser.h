#pragma once

#include "core/sound/echo.h"
#include "core/sound/voices.h"

#include <optional>
#include <span>

namespace camelback {

/// No sample reaches this, which leaves room for an encoder's overshoot.
constexpr double loudestSample = 0.8;

/// Makes a ride's sound, piece after piece. The same calls always give the same samples.
class Synthesiser {
public:
    /// Fills `samples` with what is heard while the ride goes through `seconds`. If they last
    /// longer than that, the ride plays in slow motion at its true pitch.
    void render(const SoundSource& source, const Listener& listener, Range seconds,
                std::span<StereoSample> samples);

private:
    StereoSample nextSample(const Audible& heard);

    Random m_random{0};
    std::optional<Audible> m_heard; ///< As of the last sample.
    WheelVoice m_wheels;
    DriveVoice m_drives;
    WindVoice m_leftWind;
    WindVoice m_rightWind;
    Echo m_echo;
    double m_throughAir = 0.0;
};

} // namespace camelback
