#include "core/structure/frame/beam_sections.h"

#include "core/math/scalar.h"

namespace camelback {
namespace {

/// Of a long tube in a strong wind, and of a long box.
constexpr double tubeDrag = 0.8;
constexpr double boxDrag = 2.0;

} // namespace

BeamSection tubeSection(const TubeSize& size) {
    const double outer = 0.5 * size.diameterMm * metresPerMm;
    const double inner = outer - size.wallMm * metresPerMm;
    const double area = pi * (square(outer) - square(inner));
    const double inertia = 0.25 * area * (square(outer) + square(inner));
    // The corners of an octagon around the tube, so that no direction of bending is underrated.
    const double wide = 1.0;
    const double narrow = std::tan(pi / 8.0);
    return {.area = area,
            .inertia = Vec2(inertia),
            .torsionConstant = 2.0 * inertia,
            .modulus = inertia / outer,
            .fibres = {{{wide, narrow}, {narrow, wide}, {-narrow, wide}, {-wide, narrow}}},
            .torsionModulus = 2.0 * inertia / outer,
            .steelArea = area,
            .dragWidth = tubeDrag * 2.0 * outer};
}

BeamSection boxSection(const Vec2& size, double wall) {
    const auto solidInertia = [](const Vec2& sides) {
        return sides.x * sides.y * sides * sides / 12.0;
    };
    const Vec2 hollow = size - 2.0 * wall;
    const Vec2 inertia = solidInertia(size) - solidInertia(hollow);
    const double area = size.x * size.y - hollow.x * hollow.y;
    // Bredt's formulas, on the middle line of the walls.
    const Vec2 middle = size - wall;
    const double enclosed = middle.x * middle.y;
    BeamSection box{.area = area,
                    .inertia = inertia,
                    .torsionConstant = 2.0 * square(enclosed) * wall / (middle.x + middle.y),
                    .torsionModulus = 2.0 * enclosed * wall,
                    .steelArea = area,
                    .dragWidth = boxDrag * size.y};
    setFibres(box, 0.5 * size, 0.5 * size);
    return box;
}

void setFibres(BeamSection& section, const Vec2& upper, const Vec2& lower) {
    section.modulus = section.inertia.y / std::max(upper.y, lower.y);
    const Vec2 top = section.modulus * upper / section.inertia;
    const Vec2 bottom = section.modulus * lower / section.inertia;
    section.fibres = {{top, {-top.x, top.y}, bottom, {-bottom.x, bottom.y}}};
}

} // namespace camelback
