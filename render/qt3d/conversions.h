#pragma once

#include "render/picture/culling.h"

#include <QMatrix4x4>

namespace camelback {

inline QVector3D toQt(const Vec3& vector) {
    const glm::vec3 single(vector);
    return {single.x, single.y, single.z};
}

/// From the world to OpenGL's clip space.
QMatrix4x4 worldToClip(const Sight& sight);

} // namespace camelback
