#pragma once

#include "core/math/vec.h"
#include "core/scene/scene_settings.h"

#include <cstdint>

namespace camelback {

/// The temperature all over the park.
struct Climate {
    ClimateSettings settings;
    Vec3 centre;            ///< Where it is the set temperature.
    std::uint64_t seed = 0; ///< Of the noise that gives snow and moss ragged edges.

    /// In degrees Celsius.
    double temperatureAt(const Vec3& point) const;

    bool operator==(const Climate&) const = default;
};

/// How much of a level surface snow, or moss, covers at a temperature: 0 to 1.
double snowCover(double temperature);
double mossCover(double temperature);

/// The colour of a plant or a level surface at a temperature: whitened by snow, dulled by cold and
/// greened by moss.
Colour weathered(Colour colour, double temperature);

} // namespace camelback
