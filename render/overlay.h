#pragma once

#include "core/math/colour.h"
#include "core/math/vec.h"

#include <vector>

namespace camelback {

struct OverlayLine {
    std::vector<Vec3> points;
    Colour colour;
    float widthPixels = 2.0F;

    bool operator==(const OverlayLine&) const = default;
};

struct OverlayDot {
    Vec3 position;
    Colour colour;
    float diameterPixels = 9.0F;

    bool operator==(const OverlayDot&) const = default;
};

/// Unlit marks over the scene. They are never exported, and all together cost one draw call.
struct Overlay {
    std::vector<OverlayLine> lines;
    std::vector<OverlayDot> dots;
    bool showsThrough = false; ///< Drawn even where the scene is in front.

    bool operator==(const Overlay&) const = default;
};

} // namespace camelback
