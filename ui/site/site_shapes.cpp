#include "ui/site/site_shapes.h"

#include "core/math/error.h"
#include "core/project/settings.h"

namespace camelback {
namespace {

using ShapeKind = ShapeId::Kind;

constexpr double smallestSiteArea = 1.0;
constexpr double usualHeightOverPond = 2.0;

template <typename AnyPlot>
auto& polygonOf(AnyPlot& plot, const ShapeId& shape) {
    switch (shape.kind) {
    case ShapeKind::KeepOut:
        return plot.keepOuts.at(shape.index);
    case ShapeKind::LowKeepOut:
        return plot.lowKeepOuts.at(shape.index).outline;
    case ShapeKind::GuideLine:
        return plot.guideLine;
    case ShapeKind::Boundary:
        break;
    }
    return plot.outline;
}

bool straddles(const Vec2& from, const Vec2& to, const Vec2& one, const Vec2& other) {
    const auto side = [&](const Vec2& point) {
        return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
    };
    return side(one) * side(other) < 0.0;
}

void requireSimple(const Polygon& polygon) {
    const std::size_t count = polygon.size();
    for (std::size_t edge = 0; edge + 1 < count; ++edge) {
        for (std::size_t other = edge + 2; other < count; ++other) {
            const Vec2& otherEnd = polygon[(other + 1) % count];
            if (straddles(polygon[edge], polygon[edge + 1], polygon[other], otherEnd) &&
                straddles(polygon[other], otherEnd, polygon[edge], polygon[edge + 1])) {
                throw Error("The sides of an area must not cross.");
            }
        }
    }
    if (count < fewestShapeCorners || areaOf(polygon) < smallestSiteArea) {
        throw Error("An area needs three corners that are not in line.");
    }
}

void removeArea(Plot& plot, const ShapeId& area) {
    const auto index = static_cast<std::ptrdiff_t>(area.index);
    if (area.kind == ShapeKind::KeepOut) {
        plot.keepOuts.erase(plot.keepOuts.begin() + index);
    } else {
        plot.lowKeepOuts.erase(plot.lowKeepOuts.begin() + index);
    }
}

} // namespace

std::vector<ShapeId> areasOf(const Plot& plot) {
    std::vector<ShapeId> areas;
    areas.reserve(plot.keepOuts.size() + plot.lowKeepOuts.size());
    for (std::size_t index = 0; index < plot.keepOuts.size(); ++index) {
        areas.push_back({ShapeKind::KeepOut, index});
    }
    for (std::size_t index = 0; index < plot.lowKeepOuts.size(); ++index) {
        areas.push_back({ShapeKind::LowKeepOut, index});
    }
    return areas;
}

const Polygon& shapeOf(const Plot& plot, const ShapeId& shape) {
    return polygonOf(plot, shape);
}

Polygon& shapeOf(Plot& plot, const ShapeId& shape) {
    return polygonOf(plot, shape);
}

void requireDrawable(const Polygon& polygon, ShapeKind kind) {
    if (kind != ShapeKind::GuideLine) {
        return requireSimple(polygon);
    }
    if (polygon.size() < fewestShapeCorners) {
        throw Error("A guide line needs three corners or more.");
    }
    if (std::ranges::adjacent_find(polygon) != polygon.end() || polygon.front() == polygon.back()) {
        throw Error("Neighbouring corners of a guide line must not be in one place.");
    }
}

Polygon lShapeFrom(const Vec2& elbow, const Vec2& opposite) {
    const Vec2 inner = 0.5 * (elbow + opposite);
    return {elbow, {opposite.x, elbow.y}, {opposite.x, inner.y},
            inner, {inner.x, opposite.y}, {elbow.x, opposite.y}};
}

double perimeterOf(const Polygon& polygon) {
    double sum = 0.0;
    for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
        sum += distance(polygon[corner], polygon[(corner + 1) % polygon.size()]);
    }
    return sum;
}

void setOutline(Plot& plot, const Polygon& outline) {
    requireSimple(outline);
    plot.outline = outline;
}

ShapeId addKeepOut(Plot& plot, const Polygon& area) {
    requireSimple(area);
    plot.keepOuts.push_back(area);
    return {ShapeKind::KeepOut, plot.keepOuts.size() - 1};
}

void setGuideLine(Settings& settings, const Polygon& line) {
    requireDrawable(line, ShapeKind::GuideLine);
    settings.plot.guideLine = line;
    settings.layout.plan = PlanShape::Line;
}

double heightOf(const Plot& plot, const ShapeId& area) {
    return area.kind == ShapeKind::LowKeepOut ? plot.lowKeepOuts.at(area.index).height : 0.0;
}

ShapeId setHeight(Plot& plot, const ShapeId& area, double height) {
    const bool isLow = height > 0.0;
    if (isLow == (area.kind == ShapeKind::LowKeepOut)) {
        if (isLow) {
            plot.lowKeepOuts.at(area.index).height = height;
        }
        return area;
    }
    Polygon outline = shapeOf(plot, area);
    removeArea(plot, area);
    if (!isLow) {
        plot.keepOuts.push_back(std::move(outline));
        return {ShapeKind::KeepOut, plot.keepOuts.size() - 1};
    }
    plot.lowKeepOuts.push_back({std::move(outline), height});
    return {ShapeKind::LowKeepOut, plot.lowKeepOuts.size() - 1};
}

bool isPond(const Plot& plot, const ShapeId& area) {
    return area.kind == ShapeKind::LowKeepOut && plot.lowKeepOuts.at(area.index).isPond;
}

ShapeId setPond(Plot& plot, ShapeId area, bool pond) {
    if (pond && area.kind == ShapeKind::KeepOut) {
        area = setHeight(plot, area, usualHeightOverPond);
    }
    if (area.kind == ShapeKind::LowKeepOut) {
        plot.lowKeepOuts.at(area.index).isPond = pond;
    }
    return area;
}

void removeShape(Settings& settings, const ShapeId& shape) {
    Plot& plot = settings.plot;
    if (shape.isArea()) {
        removeArea(plot, shape);
    } else if (shape.kind == ShapeKind::GuideLine) {
        plot.guideLine.clear();
        if (settings.layout.plan == PlanShape::Line) {
            settings.layout.plan = PlanShape::Any;
        }
    } else {
        plot.outline.clear();
        plot.length = 0.0;
        plot.width = 0.0;
    }
}

} // namespace camelback
