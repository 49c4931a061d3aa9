#pragma once

#include "core/math/vec.h"
#include "core/scene/scene_settings.h"

namespace camelback {

/// The sun and the sky at one time of day. Light is linear red, green and blue.
struct Daylight {
    Vec3 towardsSun;
    Vec3 sun;
    Vec3 zenith;
    Vec3 horizon;
    Vec3 fromSky;    ///< What lights a surface that faces up, in the shade.
    Vec3 fromGround; ///< And one that faces down.
    Vec3 cloud;
};

Daylight daylightOf(const LightSettings& settings);

} // namespace camelback
