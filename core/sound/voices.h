#pragma once

#include "core/math/random.h"
#include "core/sound/filters.h"
#include "core/sound/sound_source.h"

namespace camelback {

// Each voice is tuned a few hundred times a second, and asked for every sample with what is then
// audible. All are silent while the train stands.

/// The roar and rumble of the wheels, their hum, and the track's joints.
class WheelVoice {
public:
    void tune(const Audible& heard, TrackStyle style);
    double next(const Audible& heard, Random& random);

private:
    static constexpr double jointFadeSeconds = 0.018;

    TrackStyle m_style = TrackStyle::BoxSpine;
    Resonator m_roar;
    Resonator m_rumble;
    Resonator m_jointRing;
    Hum m_hum;
    Knocks m_joints{jointFadeSeconds};
};

/// The wind in one ear, which comes in gusts.
class WindVoice {
public:
    void tune(const Audible& heard);
    double next(const Audible& heard, Random& random);

private:
    Resonator m_buffeting;
    Resonator m_hiss;
    double m_gust = 0.0;
};

/// A lift's chain and ratchet, drive tyres, a launch and brakes.
class DriveVoice {
public:
    void tune(const Audible& heard);
    double next(const Audible& heard, Random& random);

private:
    static constexpr double toothFadeSeconds = 0.012;
    static constexpr double linkFadeSeconds = 0.008;

    Knocks m_teeth{toothFadeSeconds};
    Knocks m_links{linkFadeSeconds};
    Resonator m_ratchetRing;
    Resonator m_linkRing;
    Resonator m_brakeHiss;
    Resonator m_finRush;
    Hum m_motor;
    Hum m_whine;
    Hum m_squeal;
};

} // namespace camelback
