#pragma once

#include "core/math/names.h"
#include "render/viewport.h"
#include "ui/analysis/colour_scale.h"
#include "ui/charts/seat_series.h"

namespace camelback {

/// What the track's colour shows.
enum class TrackPaint { Own, Vertical, Lateral, Speed, RollRate, LimitUse };

constexpr std::array<Named<TrackPaint>, 6> trackPaintNames{{{TrackPaint::Own, "own-colours"},
                                                            {TrackPaint::Vertical, "vertical-g"},
                                                            {TrackPaint::Lateral, "lateral-g"},
                                                            {TrackPaint::Speed, "speed"},
                                                            {TrackPaint::RollRate, "roll-rate"},
                                                            {TrackPaint::LimitUse, "limit-use"}}};

struct PaintedTrack {
    ColourScale scale;
    TrackColouring colouring;
};

/// For any paint but `Own`. Limit use is that of the worst seat, and the rest are those of
/// `series`. Track that the train never reaches is grey.
PaintedTrack paintTrack(TrackPaint paint, const Derived& derived, const SeatSeries& series,
                        UnitSystem units);

/// Bands at 1, 3, 4, 5 and 7 g.
ColourScale forceVectorScale();
/// A line from the heartline along the felt force, every few metres.
Overlay forceVectors(const SeatSeries& series);

} // namespace camelback
