#pragma once

#include "core/io/imports/site/site_reading.h"

namespace camelback {

/// The part of a grid or a picture that is to be read, and where it lies.
struct PlacedRaster {
    GridFrame frame;    ///< Of the whole, in the file's coordinates.
    PixelWindow window; ///< At full detail.
    PlanBox box;        ///< On the site, round the middles of the pixels that are kept.
    Vec2 across;        ///< On the site, from one column to the next.
    Vec2 down;
};

/// Settles the reading's map if it has none, and crops. Throws `Error` if the frame makes no sense.
PlacedRaster placeRaster(const GridFrame& frame, const glm::ivec2& size, MapClues clues,
                         SiteReading& reading);

/// Reports and returns a length that a file does not give.
double settleMapSize(std::string_view topic, std::optional<double> chosen, double otherwise,
                     ImportReport& report);

} // namespace camelback
