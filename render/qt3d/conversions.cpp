#include "render/qt3d/conversions.h"

namespace camelback {

QMatrix4x4 worldToClip(const Sight& sight) {
    const Camera& camera = sight.camera;
    const auto nearest = static_cast<float>(camera.nearest);
    const auto farthest = static_cast<float>(camera.farthest);
    const auto top = static_cast<float>(camera.halfHeightAt(camera.nearest));
    const auto right = top * static_cast<float>(sight.size.x / sight.size.y);
    QMatrix4x4 matrix;
    if (camera.orthographicHeight) {
        matrix.ortho(-right, right, -top, top, nearest, farthest);
    } else {
        matrix.frustum(-right, right, -top, top, nearest, farthest);
    }
    matrix.lookAt({}, toQt(camera.pose.frame.front), toQt(camera.pose.frame.up));
    matrix.translate(-toQt(camera.pose.position));
    return matrix;
}

} // namespace camelback
