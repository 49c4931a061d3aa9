#include "core/io/exports/dxf_drawing.h"
#include "core/io/exports/line_writers.h"

namespace camelback {

std::string dxfText(std::span<const Pose> poses, bool closed, LengthUnit unit,
                    std::string_view layer) {
    std::vector<Vec3> points;
    for (const Pose& pose : poses.first(poses.size() - (closed ? 1 : 0))) {
        points.push_back(pose.position);
    }
    DxfDrawing drawing(unit);
    drawing.addPolyline(layer, points, closed);
    return std::move(drawing).take();
}

} // namespace camelback
