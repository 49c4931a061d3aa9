#pragma once

#include "core/math/colour.h"
#include "core/math/names.h"

#include <array>

namespace camelback {

enum class TrackStyle { BoxSpine, RoundSpine, Truss, Wooden };

constexpr std::array<Named<TrackStyle>, 4> trackStyleNames{{{TrackStyle::BoxSpine, "box"},
                                                            {TrackStyle::RoundSpine, "round"},
                                                            {TrackStyle::Truss, "truss"},
                                                            {TrackStyle::Wooden, "wooden"}}};

/// How the coaster itself looks.
struct StyleSettings {
    TrackStyle track = TrackStyle::BoxSpine;
    double gauge = 1.2;          ///< Between the rails' centres.
    double supportSpacing = 1.0; ///< Scales the style's usual spacing, within its longest span.
    Colour trackColour = rgb(0xd8392b);
    Colour railColour = rgb(0xe8563c);
    Colour supportColour = rgb(0xe4e7ea);
    Colour timberColour = rgb(0xb8946a); ///< Of a wooden coaster's track and supports.
    Colour trainColour = rgb(0x1760b8);
    Colour trimColour = rgb(0xf5c21b); ///< Of restraints and stripes.
    Colour roofColour = rgb(0x2f5d6b);

    bool operator==(const StyleSettings&) const = default;
};

/// The sun, on a summer's day at 50° north.
struct LightSettings {
    double hour = 15.0;           ///< Solar time: it sets the sun's height and colour.
    double sunBearingDeg = 232.0; ///< By the compass: 0 is north (-Z) and 90 is east (+X).

    bool operator==(const LightSettings&) const = default;
};

/// How warm the park is, in degrees Celsius: snow lies below freezing, and moss grows in warmth.
struct ClimateSettings {
    double temperature = 12.0;        ///< At the middle of the park.
    double gradient = 0.0;            ///< The rise over 100 m towards `gradientHeadingDeg`.
    double gradientHeadingDeg = 90.0; ///< 0 is +X, 90 is +Z.
    double heightCooling = 4.0;       ///< The fall over 100 m of height.

    bool operator==(const ClimateSettings&) const = default;
};

/// The chain of rooms through which the queue reaches the station.
struct QueueHouseSettings {
    int rooms = 0; ///< With none there is no house.
    int seed = 1;
    double roomSize = 8.0; ///< The usual side of a room; each varies about it.
    double corridorWidth = 1.1;
    /// Sizes every room to one real floor, for walking in a headset. Rooms may then overlap.
    bool oneFloor = false;
    double floorLength = 4.0;
    double floorWidth = 3.0;
    Colour wallColour = rgb(0xd9c7a3);

    bool operator==(const QueueHouseSettings&) const = default;
};

/// What stands around the coaster.
struct ParkSettings {
    int seed = 1;
    double margin = 130.0; ///< How far the park reaches beyond the ride.
    int paths = 9;         ///< Places that paths join to the station.
    double pathWidth = 4.0;
    int houses = 24;
    int people = 350;
    double treeDensity = 1.0;  ///< Scales the number of trees.
    double plantDensity = 1.0; ///< Scales the number of grass tufts, ferns and rocks.
    double growth = 0.6;       ///< Of ground plants and ivy: 0 is bare and 1 overgrown.
    ClimateSettings climate;
    QueueHouseSettings queueHouse;

    bool operator==(const ParkSettings&) const = default;
};

} // namespace camelback
