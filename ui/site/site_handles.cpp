#include "ui/site/site_handles.h"

#include "core/math/error.h"
#include "core/math/frame.h"
#include "core/project/settings.h"

namespace camelback {
namespace {

using HandleKind = SiteHandle::Kind;

constexpr std::size_t fewestCorners = 3;
constexpr double smallestSiteArea = 1.0;

Polygon& shapeOf(Plot& plot, const ShapeId& shape) {
    return shape.keepOut ? plot.keepOuts.at(*shape.keepOut) : plot.outline;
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
    if (count < fewestCorners || areaOf(polygon) < smallestSiteArea) {
        throw Error("An area needs three corners that are not in line.");
    }
}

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

void removeShape(Plot& plot, const ShapeId& shape) {
    if (shape.keepOut) {
        plot.keepOuts.erase(plot.keepOuts.begin() + static_cast<std::ptrdiff_t>(*shape.keepOut));
    } else {
        clearBoundary(plot);
    }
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
    for (std::size_t index = 0; index < plot.keepOuts.size(); ++index) {
        addCornerHandles(handles, plot.keepOuts[index], HandleKind::Corner, {index});
    }
    for (std::size_t index = 0; index < plot.keepOuts.size(); ++index) {
        handles.push_back({{HandleKind::Area, {index}}, plot.keepOuts[index].front()});
    }
    return handles;
}

std::optional<PlacedHandle> handleAt(const Plot& plot, const std::vector<PlacedHandle>& handles,
                                     const Vec2& place, double reach) {
    const auto found = std::ranges::find_if(handles, [&](const PlacedHandle& placed) {
        if (placed.handle.kind == HandleKind::Area) {
            return depthInside(plot.keepOuts[*placed.handle.shape.keepOut], place) > -reach;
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
        requireSimple(shapeOf(plot, handle.shape));
        break;
    case HandleKind::RectangleCorner:
        requireSimple(cornersOf({-abs(place), abs(place)}));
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
               handle.kind == HandleKind::Corner && polygon.size() > fewestCorners) {
        polygon.erase(polygon.begin() + static_cast<std::ptrdiff_t>(handle.corner));
        requireSimple(polygon);
    } else {
        removeShape(plot, handle.shape);
    }
}

void setOutline(Plot& plot, const Polygon& outline) {
    requireSimple(outline);
    plot.outline = outline;
}

void addKeepOut(Plot& plot, const Polygon& area) {
    requireSimple(area);
    plot.keepOuts.push_back(area);
}

void splitEdge(Plot& plot, const Vec2& place, double reach) {
    for (Polygon& area : plot.keepOuts) {
        if (splitEdgeOf(area, place, reach)) {
            return;
        }
    }
    Polygon boundary = isRectangle(plot) ? boundaryOf(plot) : plot.outline;
    if (splitEdgeOf(boundary, place, reach)) {
        plot.outline = boundary;
    }
}

void clearBoundary(Plot& plot) {
    plot.outline.clear();
    plot.length = 0.0;
    plot.width = 0.0;
}

} // namespace camelback
