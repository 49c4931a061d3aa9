#pragma once

#include "ui/drawings/track_drawing.h"
#include "ui/site/site_handles.h"

#include <QPalette>

namespace camelback {

struct StationPlacement;

/// Draws the parts of the site plan that can be edited.
struct SiteMarks {
    QPainter& painter;
    const DrawingMap& map;
    const QPalette& palette;
    UnitSystem units = UnitSystem::Metric;

    /// Solid where its place and heading are fixed, and hollow where they are free.
    void drawStation(const StationMark& station, const StationPlacement& placement,
                     double arrowLength) const;
    void drawHandles(const Plot& plot, const std::vector<PlacedHandle>& handles,
                     const std::optional<SiteHandle>& selected) const;
    /// With its station, an arrowhead on each side, and its length.
    void drawGuideLine(const Polygon& line) const;
    /// On each area that may be flown over.
    void drawHeights(const Plot& plot) const;
    /// A polygon that is still being drawn.
    void drawDraft(const Polygon& corners, ShapeId::Kind kind) const;
};

} // namespace camelback
