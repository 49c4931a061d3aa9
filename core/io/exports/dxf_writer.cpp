#include "core/io/dxf_codes.h"
#include "core/io/exports/line_writers.h"

#include <fmt/core.h>

#include <algorithm>

namespace camelback {

std::string dxfText(std::span<const Pose> poses, bool closed, LengthUnit unit,
                    std::string_view layer) {
    std::string text;
    const auto add = [&text](int code, const auto& value) {
        text += fmt::format("{:3}\n{}\n", code, value);
    };
    const auto addEntity = [&](std::string_view type) {
        add(dxf::type, type);
        add(dxf::layer, layer);
    };
    const auto addPoint = [&](const Vec3& point) {
        const Vec3 drawn = toFileAxes(point, UpAxis::Z) / metresIn(unit);
        for (int axis = 0; axis < 3; ++axis) {
            add(dxf::firstPoint + axis * dxf::nextAxis, fmt::format("{:.6f}", drawn[axis]));
        }
    };

    add(dxf::type, "SECTION");
    add(dxf::sectionName, "HEADER");
    add(dxf::variableName, "$ACADVER");
    add(dxf::text, "AC1009");
    add(dxf::variableName, "$INSUNITS");
    add(dxf::integer,
        std::ranges::find(dxf::unitCodes, unit, &std::pair<LengthUnit, int>::first)->second);
    add(dxf::type, "ENDSEC");

    add(dxf::type, "SECTION");
    add(dxf::sectionName, "ENTITIES");
    addEntity("POLYLINE");
    add(dxf::verticesFollow, 1);
    addPoint({});
    add(dxf::flags, dxf::spacePolyline | (closed ? dxf::closedPolyline : 0U));
    for (const Pose& pose : poses.first(poses.size() - (closed ? 1 : 0))) {
        addEntity("VERTEX");
        addPoint(pose.position);
        add(dxf::flags, dxf::spaceVertex);
    }
    addEntity("SEQEND");
    add(dxf::type, "ENDSEC");
    add(dxf::type, "EOF");
    return text;
}

} // namespace camelback
