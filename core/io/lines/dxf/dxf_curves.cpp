#include "core/io/lines/dxf/dxf_curves.h"

#include "core/io/dxf_codes.h"
#include "core/io/lines/b_spline.h"
#include "core/io/lines/fit_point_spline.h"
#include "core/io/lines/line_points.h"
#include "core/math/scalar.h"

#include <algorithm>

namespace camelback {
namespace {

constexpr double arcStep = radians(3.0);
constexpr std::size_t stepsPerSplineSpan = 16;

/// Appends the points after `from` as it turns anticlockwise about `centre`.
void appendArc(const Vec3& centre, const Vec3& from, double sweep, std::vector<Vec3>& line) {
    const int steps = static_cast<int>(std::abs(sweep) / arcStep) + 1;
    const Vec3 radius = from - centre;
    const Vec3 quarterOn{-radius.y, radius.x, 0.0};
    checkPointCount(line.size());
    for (int step = 1; step <= steps; ++step) {
        const double angle = sweep * step / steps;
        line.push_back(centre + radius * std::cos(angle) + quarterOn * std::sin(angle));
    }
}

std::vector<Vec3> pointsRound(const std::vector<BulgedCorner>& corners, bool closed) {
    constexpr double leastBulge = 1e-6;
    std::vector<Vec3> line;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const auto& [from, bulge] = corners[i];
        line.push_back(from);
        if (std::abs(bulge) > leastBulge && (closed || i + 1 < corners.size())) {
            const Vec3 chord = corners[(i + 1) % corners.size()].point - from;
            const Vec3 centre =
                from + 0.5 * chord +
                Vec3(-chord.y, chord.x, 0.0) * ((1.0 - square(bulge)) / (4.0 * bulge));
            appendArc(centre, from, 4.0 * std::atan(bulge), line);
            line.pop_back();
        }
    }
    return line;
}

/// By the "arbitrary axis" rule of the DXF reference.
bool isLevelPlane(const Vec3& normal) {
    return std::max(std::abs(normal.x), std::abs(normal.y)) < 1.0 / 64.0;
}

Polyline placedFlat(const DxfEntity& entity, std::vector<Vec3> points, bool closed) {
    const glm::dmat3 plane = planeOf(entity);
    for (Vec3& point : points) {
        point = plane * point;
    }
    return {.points = std::move(points), .closed = closed, .planOnly = isLevelPlane(plane[2])};
}

Polyline lightPolyline(const DxfEntity& entity) {
    const double elevation = entity.number(dxf::elevation);
    std::vector<BulgedCorner> corners;
    for (const DxfGroup& group : entity.groups) {
        if (group.code == dxf::firstPoint) {
            corners.push_back({{group.number(), 0.0, elevation}});
        } else if (!corners.empty() && group.code == dxf::firstPoint + dxf::nextAxis) {
            corners.back().point.y = group.number();
        } else if (!corners.empty() && group.code == dxf::bulge) {
            corners.back().bulge = group.number();
        }
    }
    const bool closed = entity.hasFlag(dxf::closedPolyline);
    return placedFlat(entity, pointsRound(corners, closed), closed);
}

Polyline arcLine(const DxfEntity& entity) {
    const double start = radians(entity.number(dxf::startAngle));
    const double sweep = 2.0 * pi - wrap(start - radians(entity.number(dxf::endAngle)), 2.0 * pi);
    const Vec3 centre = entity.point(dxf::firstPoint);
    const Vec3 from =
        centre + entity.number(dxf::radius) * Vec3(std::cos(start), std::sin(start), 0.0);
    std::vector<Vec3> points{from};
    appendArc(centre, from, sweep, points);
    return placedFlat(entity, std::move(points), false);
}

Polyline ellipseLine(const DxfEntity& entity) {
    const Vec3 centre = entity.point(dxf::firstPoint);
    const Vec3 major = entity.point(dxf::secondPoint);
    const Vec3 minor = cross(planeOf(entity)[2], major) * entity.number(dxf::axisRatio, 1.0);
    const double start = entity.number(dxf::startParameter);
    // A whole turn is written to a few decimals, and may come out a little over.
    constexpr double rounding = 1e-4;
    const double sweep =
        wrap(entity.number(dxf::endParameter) - start - rounding, 2.0 * pi) + rounding;
    const int steps = static_cast<int>(sweep / arcStep) + 1;
    Polyline line{.planOnly = major.z == 0.0 && minor.z == 0.0};
    for (int step = 0; step <= steps; ++step) {
        const double angle = start + sweep * step / steps;
        line.points.push_back(centre + major * std::cos(angle) + minor * std::sin(angle));
    }
    return line;
}

Polyline splineLine(const DxfEntity& entity) {
    const BSpline spline{static_cast<std::size_t>(std::abs(entity.number(dxf::degree))),
                         entity.points(dxf::firstPoint), entity.numbers(dxf::knot),
                         entity.numbers(dxf::weight)};
    if (spline.points.empty()) {
        return {.points =
                    splineThrough({entity.points(dxf::fitPoint), entity.hasFlag(dxf::closedSpline),
                                   entity.point(dxf::startTangent), entity.point(dxf::endTangent)},
                                  stepsPerSplineSpan)};
    }
    Polyline line;
    appendSpline(spline, stepsPerSplineSpan, line.points);
    return line;
}

/// From its axis, radii and pitch.
Polyline woundLine(const DxfEntity& helix) {
    const Vec3 axis = unitOr(helix.point(dxf::thirdPoint), {0.0, 0.0, 1.0});
    const Vec3 start = helix.point(dxf::secondPoint);
    const Vec3 radius = across(start - helix.point(dxf::firstPoint), axis);
    const Vec3 outward = unitOr(radius, {1.0, 0.0, 0.0});
    const Vec3 onward =
        cross(axis, outward) * (helix.number(dxf::rightHanded, 1.0) != 0.0 ? 1.0 : -1.0);
    const double turns = std::abs(helix.number(dxf::turns));
    const double endRadius = helix.number(dxf::radius, length(radius));
    const Vec3 rise = axis * turns * helix.number(dxf::turnHeight);
    const auto steps = static_cast<std::size_t>(2.0 * pi * turns / arcStep) + 1;
    checkPointCount(steps);
    Polyline line;
    for (std::size_t step = 0; step <= steps; ++step) {
        const double share = static_cast<double>(step) / static_cast<double>(steps);
        const double angle = 2.0 * pi * turns * share;
        line.points.push_back(start - radius + rise * share +
                              std::lerp(length(radius), endRadius, share) *
                                  (outward * std::cos(angle) + onward * std::sin(angle)));
    }
    return line;
}

/// A helix holds the spline that is drawn for it, and then its own figures under the same codes.
Polyline helixLine(const DxfEntity& entity) {
    const auto own = std::ranges::find_if(entity.groups, [](const DxfGroup& group) {
        return group.code == dxf::subclass && group.value == "AcDbHelix";
    });
    const DxfEntity spline{entity.type, {entity.groups.begin(), own}};
    return spline.numbers(dxf::knot).empty() ? woundLine({entity.type, {own, entity.groups.end()}})
                                             : splineLine(spline);
}

} // namespace

glm::dmat3 planeOf(const DxfEntity& entity) {
    constexpr Vec3 zAxis{0.0, 0.0, 1.0};
    const Vec3 normal = unitOr(entity.point(dxf::normal, zAxis), zAxis);
    const Vec3 xAxis = normalize(cross(isLevelPlane(normal) ? Vec3(0.0, 1.0, 0.0) : zAxis, normal));
    return {xAxis, cross(normal, xAxis), normal};
}

std::optional<Polyline> curveOf(const DxfEntity& entity) {
    if (entity.type == "LINE") {
        return Polyline{.points = {entity.point(dxf::firstPoint), entity.point(dxf::secondPoint)}};
    }
    using Reader = Polyline (*)(const DxfEntity&);
    constexpr auto readers = std::to_array<Named<Reader>>({{lightPolyline, "LWPOLYLINE"},
                                                           {arcLine, "ARC"},
                                                           {arcLine, "CIRCLE"},
                                                           {ellipseLine, "ELLIPSE"},
                                                           {splineLine, "SPLINE"},
                                                           {helixLine, "HELIX"}});
    const std::optional<Reader> read = valueNamed(readers, entity.type);
    return read ? std::optional((*read)(entity)) : std::nullopt;
}

Polyline polylineOf(const DxfEntity& polyline, std::vector<BulgedCorner> corners) {
    const bool closed = polyline.hasFlag(dxf::closedPolyline);
    // Some programs give a polyline heights without flagging it as 3D.
    if (polyline.hasFlag(dxf::spacePolyline) ||
        std::ranges::any_of(corners, [&](const BulgedCorner& corner) {
            return corner.point.z != corners.front().point.z;
        })) {
        return {.points = pointsRound(corners, closed), .closed = closed};
    }
    // Others put a contour's height on its corners.
    if (const double elevation = polyline.point(dxf::firstPoint).z; elevation != 0.0) {
        for (BulgedCorner& corner : corners) {
            corner.point.z = elevation;
        }
    }
    return placedFlat(polyline, pointsRound(corners, closed), closed);
}

} // namespace camelback
