#include "ui/edit/axis_handles.h"

#include "render/viewport.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"

#include <array>

namespace camelback {

namespace {

constexpr double arrowPixels = 72.0;
/// Arrows start this share of their length out, which leaves the point itself free to be dragged.
constexpr double arrowRootShare = 0.28;
constexpr double arrowheadShare = 0.16;
constexpr double mostForeshortened = 0.96;
constexpr std::array axisColours{rgb(0xf2545b), rgb(0x7ddc4f), rgb(0x4a9dff)};

} // namespace

AxisHandles::AxisHandles(const Viewport& viewport, const Vec3& origin)
    : m_viewport(viewport), m_origin(origin),
      m_length(arrowPixels * viewport.metresPerPixel(origin)) {}

Vec3 AxisHandles::direction(int axis) {
    Vec3 along(0.0);
    along[axis] = 1.0;
    return along;
}

std::optional<int> AxisHandles::axisUnder(const QPointF& pixel) const {
    std::optional<int> nearest;
    double least = 0.7 * grabPixels;
    if (pixelsTo(m_viewport, pixel, m_origin) < grabPixels) {
        return nearest;
    }
    for (int axis = 0; axis < 3; ++axis) {
        const double pixels = pixelsToLine(m_viewport, pixel, root(axis), tip(axis));
        if (isShown(axis) && pixels < least) {
            least = pixels;
            nearest = axis;
        }
    }
    return nearest;
}

void AxisHandles::mark(Overlay& overlay, std::optional<int> hovered) const {
    for (int axis = 0; axis < 3; ++axis) {
        if (!isShown(axis)) {
            continue;
        }
        const Colour colour =
            axis == hovered ? hoveredMark : axisColours[static_cast<std::size_t>(axis)];
        const Vec3 back = arrowheadShare * m_length * direction(axis);
        const Vec3 aside =
            0.45 * length(back) * normalize(cross(direction(axis), m_viewport.eye().frame.front));
        markLine(overlay,
                 {root(axis), tip(axis) - back, tip(axis) - back + aside, tip(axis),
                  tip(axis) - back - aside, tip(axis) - back, tip(axis)},
                 colour, 3.0F);
    }
}

bool AxisHandles::isShown(int axis) const {
    return std::abs(m_viewport.eye().frame.front[axis]) < mostForeshortened;
}

Vec3 AxisHandles::root(int axis) const {
    return m_origin + arrowRootShare * m_length * direction(axis);
}

} // namespace camelback
