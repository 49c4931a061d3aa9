#include "core/io/exports/dxf_drawing.h"

#include "core/io/dxf_codes.h"

#include <fmt/core.h>

#include <algorithm>

namespace camelback {

template <typename Value>
void DxfDrawing::add(int code, const Value& value) {
    m_text += fmt::format("{:3}\n{}\n", code, value);
}

DxfDrawing::DxfDrawing(LengthUnit unit, std::span<const DxfLayer> layers) : m_unit(unit) {
    add(dxf::type, "SECTION");
    add(dxf::sectionName, "HEADER");
    add(dxf::variableName, "$ACADVER");
    add(dxf::text, "AC1009");
    add(dxf::variableName, "$INSUNITS");
    add(dxf::integer,
        std::ranges::find(dxf::unitCodes, unit, &std::pair<LengthUnit, int>::first)->second);
    add(dxf::type, "ENDSEC");
    if (!layers.empty()) {
        add(dxf::type, "SECTION");
        add(dxf::sectionName, "TABLES");
        add(dxf::type, "TABLE");
        add(dxf::sectionName, "LAYER");
        add(dxf::integer, layers.size());
        for (const DxfLayer& layer : layers) {
            add(dxf::type, "LAYER");
            add(dxf::sectionName, layer.name);
            add(dxf::flags, 0);
            add(dxf::layerColour, layer.colour);
            add(dxf::lineType, "CONTINUOUS");
        }
        add(dxf::type, "ENDTAB");
        add(dxf::type, "ENDSEC");
    }
    add(dxf::type, "SECTION");
    add(dxf::sectionName, "ENTITIES");
}

void DxfDrawing::addPolyline(std::string_view layer, std::span<const Vec3> points, bool closed) {
    addEntity("POLYLINE", layer);
    add(dxf::verticesFollow, 1);
    addPoint({});
    add(dxf::flags, dxf::spacePolyline | (closed ? dxf::closedPolyline : 0U));
    for (const Vec3& point : points) {
        addEntity("VERTEX", layer);
        addPoint(point);
        add(dxf::flags, dxf::spaceVertex);
    }
    addEntity("SEQEND", layer);
}

void DxfDrawing::addCircle(std::string_view layer, const Vec3& centre, double radius) {
    addEntity("CIRCLE", layer);
    addPoint(centre);
    addLength(dxf::radius, radius);
}

void DxfDrawing::addText(std::string_view layer, const Vec3& place, double height,
                         std::string_view text) {
    addEntity("TEXT", layer);
    addPoint(place);
    addLength(dxf::textHeight, height);
    add(dxf::text, text);
}

std::string DxfDrawing::take() && {
    add(dxf::type, "ENDSEC");
    add(dxf::type, "EOF");
    return std::move(m_text);
}

void DxfDrawing::addEntity(std::string_view type, std::string_view layer) {
    add(dxf::type, type);
    add(dxf::layer, layer);
}

void DxfDrawing::addLength(int code, double metres) {
    add(code, fmt::format("{:.6f}", metres / metresIn(m_unit)));
}

void DxfDrawing::addPoint(const Vec3& point) {
    const Vec3 drawn = toFileAxes(point, UpAxis::Z);
    for (int axis = 0; axis < 3; ++axis) {
        addLength(dxf::firstPoint + axis * dxf::nextAxis, drawn[axis]);
    }
}

} // namespace camelback
