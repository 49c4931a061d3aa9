#pragma once

#include "core/math/vec.h"

#include <string>

namespace camelback {

/// A place on the WGS 84 globe.
struct Degrees {
    double longitude = 0.0;
    double latitude = 0.0;

    bool isOnTheGlobe() const { return std::abs(longitude) <= 360.0 && std::abs(latitude) <= 90.0; }
};

/// The UTM zone of some place. Files in degrees are all put on it, so that those of one site fit
/// together, and fit surveys made in UTM. Its scale is true to a tenth of a percent.
class MapGrid {
public:
    /// These throw `Error` for a place that is not on the globe, or is far outside the zone.
    explicit MapGrid(Degrees place);
    Vec2 eastNorthOf(Degrees place) const;
    Degrees degreesOf(const Vec2& eastNorth) const;

    /// Such as "13n".
    std::string zoneName() const;

private:
    int m_zone = 0;
    bool m_north = true;
};

} // namespace camelback
