#pragma once

#include "core/math/colour.h"

namespace camelback {

/// How the coaster itself looks.
struct StyleSettings {
    Colour trackColour = rgb(0xd8392b);

    bool operator==(const StyleSettings&) const = default;
};

/// What stands around the coaster.
struct ParkSettings {
    int seed = 1;

    bool operator==(const ParkSettings&) const = default;
};

} // namespace camelback
