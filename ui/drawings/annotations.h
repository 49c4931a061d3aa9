#pragma once

#include "ui/drawings/track_drawing.h"

class QPalette;

namespace camelback {

struct Plot;

// What goes round a plan or a profile. Text is in the painter's font and, but for the key, its pen.

/// A bar of a round length in the bottom left corner of `area`.
void drawScaleBar(QPainter& painter, const QRectF& area, const DrawingMap& map, UnitSystem units);

/// Faint lines across a profile at round heights above its lowest ground, labelled beyond
/// its right end, where they need about three lines of text's room.
void drawHeightScale(QPainter& painter, const TrackOutline& outline, const DrawingMap& map,
                     UnitSystem units);

/// The kinds of zone that the track has, each in its colour, in the top right corner of `area`.
void drawZoneKey(QPainter& painter, const TrackOutline& outline, const QRectF& area);

/// An arrowhead on a plan where the track starts, pointing the way that the train runs.
void drawStartArrow(QPainter& painter, const TrackOutline& outline, const DrawingMap& map,
                    const QColor& colour);

/// The boundary, with the land beyond it dimmed, and the keep-out areas: hatched if they may be
/// flown over.
void drawPlot(QPainter& painter, const Plot& plot, const DrawingMap& map, const QPalette& palette);

} // namespace camelback
