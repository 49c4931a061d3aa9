#include "ui/site/site_handles.h"

#include "core/math/frame.h"
#include "core/project/settings.h"

namespace camelback {
namespace {

using HandleKind = SiteHandle::Kind;

void addCornerHandles(std::vector<PlacedHandle>& handles, const Polygon& polygon, HandleKind kind,
                      ShapeId shape) {
    for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
        handles.push_back({{kind, shape, corner}, polygon[corner]});
    }
}

bool splitEdgeOf(Polygon& polygon, const Vec2& place, double reach) {
    for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
        const Vec2& next = polygon[(corner + 1) % polygon.size()];
        if (distanceToSegment(place, polygon[corner], next) <= reach) {
            const Vec2 along = normalize(next - polygon[corner]);
            const Vec2 onEdge = polygon[corner] + along * dot(place - polygon[corner], along);
            polygon.insert(polygon.begin() + static_cast<std::ptrdiff_t>(corner) + 1, onEdge);
            return true;
        }
    }
    return false;
}

bool isRectangle(const Plot& plot) {
    return plot.outline.empty() && plot.length > 0.0 && plot.width > 0.0;
}

} // namespace

std::vector<PlacedHandle> handlesOf(const Plot& plot, const StationMark& station,
                                    double arrowLength) {
    const Vec2 tip = station.place + arrowLength * inPlan(headingVector(station.heading));
    std::vector<PlacedHandle> handles{{{HandleKind::Heading}, tip},
                                      {{HandleKind::Station}, station.place}};
    if (isRectangle(plot)) {
        addCornerHandles(handles, boundaryOf(plot), HandleKind::RectangleCorner, {});
    }
    addCornerHandles(handles, plot.outline, HandleKind::Corner, {});
    addCornerHandles(handles, plot.guideLine, HandleKind::Corner, {ShapeId::Kind::GuideLine});
    const std::vector<ShapeId> areas = areasOf(plot);
    for (const ShapeId& area : areas) {
        addCornerHandles(handles, shapeOf(plot, area), HandleKind::Corner, area);
    }
    for (const ShapeId& area : areas) {
        handles.push_back({{HandleKind::Area, area}, shapeOf(plot, area).front()});
    }
    return handles;
}

std::optional<PlacedHandle> handleAt(const Plot& plot, const std::vector<PlacedHandle>& handles,
                                     const Vec2& place, double reach) {
    const auto found = std::ranges::find_if(handles, [&](const PlacedHandle& placed) {
        if (placed.handle.kind == HandleKind::Area) {
            return depthInside(shapeOf(plot, placed.handle.shape), place) > -reach;
        }
        return distance(placed.place, place) <= reach;
    });
    return found == handles.end() ? std::nullopt : std::optional(*found);
}

void moveHandle(Settings& settings, const SiteHandle& handle, const Vec2& place,
                const StationMark& station) {
    Plot& plot = settings.plot;
    StationPlacement& placement = settings.layout.station;
    switch (handle.kind) {
    case HandleKind::Corner:
        shapeOf(plot, handle.shape).at(handle.corner) = place;
        requireDrawable(shapeOf(plot, handle.shape), handle.shape.kind);
        break;
    case HandleKind::RectangleCorner:
        requireDrawable(cornersOf({-abs(place), abs(place)}), handle.shape.kind);
        plot.length = 2.0 * std::abs(place.x);
        plot.width = 2.0 * std::abs(place.y);
        break;
    case HandleKind::Area: {
        Polygon& area = shapeOf(plot, handle.shape);
        const Vec2 shift = place - area.front();
        std::ranges::for_each(area, [&](Vec2& corner) { corner += shift; });
        break;
    }
    case HandleKind::Station:
        placement.fixedPosition = true;
        placement.x = place.x;
        placement.z = place.y;
        break;
    case HandleKind::Heading:
        placement.fixedHeading = true;
        placement.headingDeg = std::round(degrees(headingOf(atHeight(place - station.place, 0.0))));
        break;
    }
}

void removeHandle(Settings& settings, const SiteHandle& handle) {
    Plot& plot = settings.plot;
    if (handle.kind == HandleKind::Station) {
        settings.layout.station.fixedPosition = false;
    } else if (handle.kind == HandleKind::Heading) {
        settings.layout.station.fixedHeading = false;
    } else if (Polygon& polygon = shapeOf(plot, handle.shape);
               handle.kind == HandleKind::Corner && polygon.size() > fewestShapeCorners) {
        polygon.erase(polygon.begin() + static_cast<std::ptrdiff_t>(handle.corner));
        requireDrawable(polygon, handle.shape.kind);
    } else {
        removeShape(settings, handle.shape);
    }
}

void splitEdge(Plot& plot, const Vec2& place, double reach) {
    std::vector<ShapeId> shapes = areasOf(plot);
    shapes.push_back({ShapeId::Kind::GuideLine});
    for (const ShapeId& shape : shapes) {
        if (splitEdgeOf(shapeOf(plot, shape), place, reach)) {
            return;
        }
    }
    Polygon boundary = isRectangle(plot) ? boundaryOf(plot) : plot.outline;
    if (splitEdgeOf(boundary, place, reach)) {
        plot.outline = boundary;
    }
}

} // namespace camelback
