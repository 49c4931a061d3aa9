#pragma once

#include "render/overlay.h"

#include <QPointF>

#include <optional>

namespace camelback {

class Viewport;

/// Three arrows from a point along the world's axes, of one size on the screen. An axis is named by
/// its index in a `Vec3`; one that points at the camera has no arrow.
class AxisHandles {
public:
    AxisHandles(const Viewport& viewport, const Vec3& origin);

    static Vec3 direction(int axis);
    Vec3 tip(int axis) const { return m_origin + m_length * direction(axis); }
    std::optional<int> axisUnder(const QPointF& pixel) const;
    void mark(Overlay& overlay, std::optional<int> hovered) const;

private:
    bool isShown(int axis) const;
    Vec3 root(int axis) const;

    const Viewport& m_viewport;
    Vec3 m_origin;
    double m_length;
};

} // namespace camelback
