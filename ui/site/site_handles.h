#pragma once

#include "ui/drawings/site_backdrop.h"
#include "ui/site/site_shapes.h"

#include <optional>
#include <vector>

namespace camelback {

/// Something on the site plan that can be dragged.
struct SiteHandle {
    enum class Kind {
        Corner,          ///< Of the drawn outline, a keep-out area or the guide line.
        RectangleCorner, ///< Of the rectangle about the origin.
        Area,            ///< A whole keep-out area, held by its first corner.
        Station,
        Heading, ///< The tip of the station's arrow.
    };

    Kind kind = Kind::Corner;
    ShapeId shape;
    std::size_t corner = 0;

    bool operator==(const SiteHandle&) const = default;
};

struct PlacedHandle {
    SiteHandle handle;
    Vec2 place;
};

/// How far from the origin the site may reach, along X and along Z.
constexpr double farthestSitePlace = 5000.0;

/// Every handle, the areas last. The station's arrow is `arrowLength` long.
std::vector<PlacedHandle> handlesOf(const Plot& plot, const StationMark& station,
                                    double arrowLength);

/// The first handle within `reach` of `place`, or else the keep-out area that holds it.
std::optional<PlacedHandle> handleAt(const Plot& plot, const std::vector<PlacedHandle>& handles,
                                     const Vec2& place, double reach);

/// These throw `Error` rather than leave a polygon that `requireDrawable` refuses.
void moveHandle(Settings& settings, const SiteHandle& handle, const Vec2& place,
                const StationMark& station);
/// Removes a corner, or with it a polygon that has only three; frees the station.
void removeHandle(Settings& settings, const SiteHandle& handle);

/// Adds a corner to the edge within `reach` of `place`, if there is one. The rectangle becomes an
/// outline first.
void splitEdge(Plot& plot, const Vec2& place, double reach);

} // namespace camelback
