#pragma once

#include "core/math/colour.h"
#include "core/math/vec.h"

#include <QImage>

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

/// A small picture that keeps its size, and stands with the middle of its foot on a place. The
/// scene never hides it.
struct OverlayLabel {
    Vec3 position;
    QImage picture;

    bool operator==(const OverlayLabel&) const = default;
};

/// Unlit marks over the scene. They are never exported. All lines and dots together cost one draw
/// call, and all labels another.
struct Overlay {
    std::vector<OverlayLine> lines;
    std::vector<OverlayDot> dots;
    bool showsThrough = false; ///< Drawn even where the scene is in front.
    std::vector<OverlayLabel> labels;

    bool operator==(const Overlay&) const = default;
};

} // namespace camelback
