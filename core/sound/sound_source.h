#pragma once

#include "core/physics/ride.h"
#include "core/scene/scene_settings.h"
#include "core/sound/listener.h"

namespace camelback {

/// All that decides how a ride sounds.
struct SoundSource {
    std::shared_ptr<const Ride> ride; ///< Never null.
    TrackStyle style = TrackStyle::BoxSpine;
    std::vector<Range> tunnels; ///< Along the heartline.
};

/// What the train is doing as a listener hears it.
struct Audible {
    double rail = 0.0;  ///< Where its middle is.
    double speed = 0.0; ///< Never negative.
    double loadG = 1.0; ///< On the wheels.

    // How hard each drive works, from 0 to about 1.
    double chain = 0.0;
    double tyres = 0.0;
    double launch = 0.0;
    double frictionBrake = 0.0;
    double magneticBrake = 0.0;

    double airSpeed = 0.0;  ///< Past the listener's ears.
    double enclosure = 0.0; ///< From 0 in the open to 1 in a tunnel.
    double loudness = 1.0;  ///< Falls with distance.
    double doppler = 1.0;   ///< Scales every pitch.
    double range = 0.0;     ///< The air that the sound has come through.
    double pan = 0.0;       ///< From -1 on the left to 1 on the right.
};

/// What reaches `listener` at `time` since dispatch. One who stands hears the train as it was when
/// the sound left it.
Audible audibleAt(const SoundSource& source, const Listener& listener, double time);

} // namespace camelback
