#include "core/io/dxf_units.h"
#include "core/io/exports/line_writers.h"

#include <fmt/core.h>

#include <algorithm>

namespace camelback {

std::string dxfText(std::span<const Pose> poses, bool closed, LengthUnit unit,
                    std::string_view layer) {
    constexpr int closedFlag = 1;
    constexpr int spacePolylineFlag = 8;
    constexpr int spaceVertexFlag = 32;

    // A drawing is a list of groups: a code on one line, and its value on the next.
    std::string text;
    const auto add = [&text](int code, const auto& value) {
        text += fmt::format("{:3}\n{}\n", code, value);
    };
    const auto addEntity = [&](std::string_view type) {
        add(0, type);
        add(8, layer);
    };
    const auto addPoint = [&](const Vec3& point) {
        const Vec3 drawn = toFileAxes(point, UpAxis::Z) / metresIn(unit);
        for (int axis = 0; axis < 3; ++axis) {
            add(10 * (axis + 1), fmt::format("{:.6f}", drawn[axis]));
        }
    };

    add(0, "SECTION");
    add(2, "HEADER");
    add(9, "$ACADVER");
    add(1, "AC1009");
    add(9, "$INSUNITS");
    add(70, std::ranges::find(dxfUnitCodes, unit, &std::pair<LengthUnit, int>::first)->second);
    add(0, "ENDSEC");

    add(0, "SECTION");
    add(2, "ENTITIES");
    addEntity("POLYLINE");
    add(66, 1); // Vertices follow.
    addPoint({});
    add(70, spacePolylineFlag + (closed ? closedFlag : 0));
    for (const Pose& pose : poses.first(poses.size() - (closed ? 1 : 0))) {
        addEntity("VERTEX");
        addPoint(pose.position);
        add(70, spaceVertexFlag);
    }
    addEntity("SEQEND");
    add(0, "ENDSEC");
    add(0, "EOF");
    return text;
}

} // namespace camelback
