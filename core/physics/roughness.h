#pragma once

#include <span>

namespace camelback {

struct SeatSample;

/// Vibration from unevenness too fine for the track's spline.
struct Roughness {
    double g = 0.0; ///< The vertical vibration's root mean square at 20 m/s; 0 is smooth track.
    int seed = 1;

    bool operator==(const Roughness&) const = default;
};

/// Adds the vibration to a seat's forces. It belongs to the place, so every row meets the same
/// bumps, and it grows with speed.
void addRoughness(std::span<SeatSample> trace, const Roughness& roughness);

} // namespace camelback
