#pragma once

#include "core/math/progress.h"
#include "core/sound/sound_source.h"
#include "core/sound/stereo.h"

namespace camelback {

class Viewport;
struct Derived;

/// `derived` must have a ride.
SoundSource soundSourceOf(const Derived& derived);

/// The moments of a ride that a film shows.
struct FrameTimes {
    double first = 0.0;
    int perSecond = 1;
    int count = 1;

    double of(int frame) const { return first + static_cast<double>(frame) / perSecond; }
};

/// What `viewport`'s camera hears, for exactly as long as the frames last. It moves the viewport's
/// time. Throws `Cancelled` if `progress` says to stop.
std::vector<StereoSample> recordSoundtrack(Viewport& viewport, const SoundSource& source,
                                           const FrameTimes& frames, const Progress& progress);

} // namespace camelback
