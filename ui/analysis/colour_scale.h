#pragma once

#include "core/math/colour.h"
#include "core/math/units.h"

#include <QImage>
#include <QString>

#include <span>
#include <vector>

namespace camelback {

struct ColourStop {
    double value = 0.0;
    Colour colour;
};

/// Colours for the values of some quantity.
struct ColourScale {
    enum class Steps {
        Blended, ///< From stop to stop, and flat beyond the ends.
        Banded,  ///< Each stop's colour holds from its value up to the next.
    };

    QString title;
    Unit unit = Unit::None;
    Steps steps = Steps::Blended;
    std::vector<ColourStop> stops; ///< At least two; their values never fall.
    /// Whether the first and the last stop are limits, beyond which the colour is an error's.
    bool limitedBelow = false;
    bool limitedAbove = false;

    Colour colourAt(double value) const;
};

/// A key to the scales, to lay over the 3D view; null if there are none.
QImage legendOf(std::span<const ColourScale> scales, UnitSystem units, double pixelRatio);

} // namespace camelback
