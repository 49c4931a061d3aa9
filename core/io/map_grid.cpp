#include "core/io/map_grid.h"

#include "core/math/error.h"

#include <GeographicLib/UTMUPS.hpp>

namespace camelback {
namespace {

using GeographicLib::UTMUPS;

void checkOnTheGlobe(Degrees place) {
    if (!place.isOnTheGlobe()) {
        throw Error("latitude {}, longitude {} is not on the globe", place.latitude,
                    place.longitude);
    }
}

} // namespace

MapGrid::MapGrid(Degrees place) : m_north(place.latitude >= 0.0) {
    checkOnTheGlobe(place);
    m_zone = UTMUPS::StandardZone(place.latitude, place.longitude);
}

Vec2 MapGrid::eastNorthOf(Degrees place) const {
    checkOnTheGlobe(place);
    try {
        int zone = 0;
        bool north = true;
        Vec2 metres;
        UTMUPS::Forward(place.latitude, place.longitude, zone, north, metres.x, metres.y, m_zone);
        // Northings start afresh at the equator.
        UTMUPS::Transfer(zone, north, metres.x, metres.y, m_zone, m_north, metres.x, metres.y,
                         zone);
        return metres;
    } catch (const GeographicLib::GeographicErr&) {
        throw Error("latitude {}, longitude {} is hundreds of kilometres from the first point",
                    place.latitude, place.longitude);
    }
}

Degrees MapGrid::degreesOf(const Vec2& eastNorth) const {
    try {
        Degrees place;
        UTMUPS::Reverse(m_zone, m_north, eastNorth.x, eastNorth.y, place.latitude, place.longitude);
        return place;
    } catch (const GeographicLib::GeographicErr&) {
        throw Error("it reaches far beyond UTM zone {}", zoneName());
    }
}

std::string MapGrid::zoneName() const {
    return UTMUPS::EncodeZone(m_zone, m_north);
}

} // namespace camelback
