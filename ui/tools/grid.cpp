#include "ui/tools/grid.h"

#include "render/viewport.h"
#include "ui/drawings/track_drawing.h"

#include <cmath>

namespace camelback {
namespace {

constexpr double widestGridPixels = 90.0;
/// Dark, to show on grass and against the sky; the lines through the origin are stronger.
constexpr Colour gridLineColour{20, 26, 34, 55};
constexpr Colour gridAxisColour{20, 26, 34, 140};

} // namespace

std::optional<double> gridStepOf(const Viewport& viewport, UnitSystem units) {
    if (viewport.cameraMode() != CameraMode::Top && viewport.cameraMode() != CameraMode::Side) {
        return std::nullopt;
    }
    const DisplayUnit unit = displayUnit(Unit::Metres, units);
    return unit.held(roundNumberBelow(unit.shown(widestGridPixels * viewport.metresPerPixel({}))));
}

void markGrid(Overlay& overlay, const Viewport& viewport, double step, const Vec3& anchor) {
    const Frame sight = viewport.eye().frame;
    const Vec3 depth = dot(anchor, sight.front) * sight.front;
    const Vec3 low = viewport.rayThrough(QRectF(viewport.rect()).bottomLeft()).origin;
    const Vec3 high = viewport.rayThrough(QRectF(viewport.rect()).topRight()).origin;
    for (const auto& [across, along] :
         {std::pair(sight.right(), sight.up), std::pair(sight.up, sight.right())}) {
        const long last = std::lround(dot(high, across) / step);
        for (long line = std::lround(dot(low, across) / step); line <= last; ++line) {
            const Vec3 foot = depth + static_cast<double>(line) * step * across;
            overlay.lines.push_back(
                {{foot + dot(low, along) * along, foot + dot(high, along) * along},
                 line == 0 ? gridAxisColour : gridLineColour,
                 1.0F});
        }
    }
}

} // namespace camelback
