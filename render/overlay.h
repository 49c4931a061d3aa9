#pragma once

#include "core/math/colour.h"
#include "core/math/vec.h"

#include <vector>

namespace camelback {

struct OverlayLine {
    std::vector<Vec3> points;
    Colour colour;
    float widthPixels = 2.0F;
};

struct OverlayDot {
    Vec3 position;
    Colour colour;
    float diameterPixels = 9.0F;
};

/// Unlit marks over the scene. They are never exported, and cost two draw calls.
struct Overlay {
    std::vector<OverlayLine> lines;
    std::vector<OverlayDot> dots;
    bool showsThrough = false; ///< Drawn even where the scene is in front.
};

} // namespace camelback
