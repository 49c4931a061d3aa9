#pragma once

#include "core/math/polygon.h"

namespace camelback {

/// Where the pixels of a grid or a picture lie in its file's coordinates. Pixels count from the
/// outer corner of the first, so the middle of that one is at (0.5, 0.5).
struct GridFrame {
    Vec2 corner;
    Vec2 across{1.0, 0.0}; ///< From one column to the next.
    Vec2 down{0.0, -1.0};  ///< From one row to the next.

    Vec2 placeOf(const Vec2& pixel) const { return corner + across * pixel.x + down * pixel.y; }
    Vec2 pixelOf(const Vec2& place) const {
        const Vec2 offset = place - corner;
        return Vec2(dot(rightOf(offset), down), dot(rightOf(across), offset)) / pixelArea();
    }
    /// Negative when rows run southwards, as they usually do.
    double pixelArea() const { return dot(rightOf(across), down); }
};

/// A rectangle of whole pixels, and how many it is to be averaged down to.
struct PixelWindow {
    glm::ivec2 first{0};
    glm::ivec2 size{0};
    glm::ivec2 readSize{0};

    /// Of what is read, given that of the whole grid.
    GridFrame frameWithin(const GridFrame& whole) const {
        const Vec2 step = Vec2(size) / Vec2(readSize);
        return {whole.placeOf(first), whole.across * step.x, whole.down * step.y};
    }
};

} // namespace camelback
