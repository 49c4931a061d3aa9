#include "core/io/dxf_codes.h"
#include "core/io/lines/b_spline.h"
#include "core/io/lines/dxf_entity.h"
#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"
#include "core/math/scalar.h"

namespace camelback {
namespace {

constexpr double arcStep = radians(3.0);
constexpr std::size_t stepsPerSplineSpan = 16;

/// A corner of a flat polyline, and the tangent of a quarter of the angle of the arc that leaves
/// it.
struct BulgedCorner {
    Vec3 point;
    double bulge = 0.0;
};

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

/// Flat entities lie in a plane of their own, whose normal points down if they were mirrored.
Polyline placedFlat(const DxfEntity& entity, std::vector<Vec3> points, bool closed) {
    constexpr Vec3 zAxis{0.0, 0.0, 1.0};
    const Vec3 normal = unitOr(entity.point(dxf::normal, zAxis), zAxis);
    // The "arbitrary axis" rule of the DXF reference.
    const bool level = std::max(std::abs(normal.x), std::abs(normal.y)) < 1.0 / 64.0;
    const Vec3 xAxis = normalize(cross(level ? Vec3(0.0, 1.0, 0.0) : zAxis, normal));
    for (Vec3& point : points) {
        point = xAxis * point.x + cross(normal, xAxis) * point.y + normal * point.z;
    }
    return {.points = std::move(points), .closed = closed, .planOnly = level};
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

Polyline splineLine(const DxfEntity& entity) {
    const BSpline spline{static_cast<std::size_t>(std::abs(entity.number(dxf::degree))),
                         entity.points(dxf::firstPoint), entity.numbers(dxf::knot),
                         entity.numbers(dxf::weight)};
    if (spline.points.empty()) {
        return {.points = entity.points(dxf::fitPoint)};
    }
    Polyline line;
    appendSpline(spline, stepsPerSplineSpan, line.points);
    return line;
}

std::optional<LengthUnit> drawingUnit(const DxfEntity& header) {
    const auto name = std::ranges::find(header.groups, "$INSUNITS", &DxfGroup::value);
    if (name == header.groups.end() || name + 1 == header.groups.end()) {
        return std::nullopt;
    }
    for (const auto& [unit, code] : dxf::unitCodes) {
        if ((name + 1)->number() == code) {
            return unit;
        }
    }
    return std::nullopt;
}

class DxfReader {
public:
    explicit DxfReader(std::string_view text) : m_scanner(text) {}

    LineFile read() {
        std::string_view section;
        for (DxfEntity entity; m_scanner.next(entity);) {
            if (entity.type == "SECTION" || entity.type == "ENDSEC") {
                section = entity.text(dxf::sectionName);
                m_file.unit = section == "HEADER" ? drawingUnit(entity) : m_file.unit;
            } else if (section == "ENTITIES" && entity.number(dxf::inPaperSpace) == 0.0) {
                addEntity(entity);
            }
        }
        if (!section.empty()) {
            throw Error("it is cut short: its section {} does not end", excerpt(section));
        }
        return std::move(m_file);
    }

private:
    void addEntity(const DxfEntity& entity) {
        if (entity.type == "POLYLINE") {
            addPolyline(entity);
        } else if (entity.type == "LWPOLYLINE") {
            addLine(entity, lightPolyline(entity));
        } else if (entity.type == "LINE") {
            addLine(entity,
                    {.points = {entity.point(dxf::firstPoint), entity.point(dxf::secondPoint)}});
        } else if (entity.type == "ARC" || entity.type == "CIRCLE") {
            addLine(entity, arcLine(entity));
        } else if (entity.type == "SPLINE") {
            addLine(entity, splineLine(entity));
        } else if (entity.type == "POINT") {
            addLoosePoint(entity.point(dxf::firstPoint));
        } else if (entity.type == "3DFACE") {
            for (const int code : {dxf::firstPoint, dxf::secondPoint, dxf::thirdPoint}) {
                addLoosePoint(entity.point(code));
            }
        }
    }

    void addPolyline(const DxfEntity& polyline) {
        const bool inSpace = polyline.hasFlag(dxf::spacePolyline);
        const bool isMesh = polyline.hasFlag(dxf::meshPolyline);
        const bool closed = polyline.hasFlag(dxf::closedPolyline);
        const double elevation = polyline.point(dxf::firstPoint).z;
        std::vector<BulgedCorner> corners;
        for (DxfEntity vertex; m_scanner.next(vertex) && vertex.type == "VERTEX";) {
            if (isMesh && vertex.hasFlag(dxf::meshVertex)) {
                addLoosePoint(vertex.point(dxf::firstPoint));
            } else if (!isMesh && !vertex.hasFlag(dxf::splineFrameVertex)) {
                checkPointCount(corners.size());
                corners.push_back(
                    {vertex.point(dxf::firstPoint), inSpace ? 0.0 : vertex.number(dxf::bulge)});
            }
        }
        // Some programs give a polyline heights without flagging it as 3D.
        if (inSpace || std::ranges::any_of(corners, [&](const BulgedCorner& corner) {
                return corner.point.z != corners.front().point.z;
            })) {
            addLine(polyline, {.points = pointsRound(corners, closed), .closed = closed});
            return;
        }
        for (BulgedCorner& corner : corners) {
            corner.point.z = elevation;
        }
        addLine(polyline, placedFlat(polyline, pointsRound(corners, closed), closed));
    }

    void addLine(const DxfEntity& entity, Polyline line) {
        m_pointCount += line.points.size() + 1;
        checkPointCount(m_pointCount);
        line.name = lineNameFrom(entity.text(dxf::layer));
        m_file.lines.push_back(std::move(line));
    }

    void addLoosePoint(const Vec3& point) {
        checkPointCount(++m_pointCount);
        m_file.loosePoints.push_back(point);
    }

    DxfScanner m_scanner;
    LineFile m_file{.format = LineFormat::Dxf, .up = UpAxis::Z};
    std::size_t m_pointCount = 0;
};

} // namespace

LineFile parseDxf(std::string_view text) {
    return DxfReader(text).read();
}

} // namespace camelback
