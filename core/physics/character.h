#pragma once

#include "core/physics/statistics.h"

#include <array>
#include <string_view>
#include <vector>

namespace camelback {

enum class RideClass { Kiddie, Family, Thrill, Extreme };

constexpr std::array<Named<RideClass>, 4> rideClassNames{{{RideClass::Kiddie, "kiddie"},
                                                          {RideClass::Family, "family"},
                                                          {RideClass::Thrill, "thrill"},
                                                          {RideClass::Extreme, "extreme"}}};

/// A stretch of the ride in which nothing happens.
struct DullStretch {
    Range times;
    Range span; ///< Along the heartline.
};

/// What a ride is like, for the centre of the middle row.
struct Character {
    /// Filtered forces that are held for 0.2 s, as recordings of real rides are judged.
    double heldMaxG = 1.0;
    double heldMinG = 1.0;
    double heldLateralG = 0.0;
    RideClass rideClass = RideClass::Kiddie;
    /// How much happens in each third of the coasting time: the mean of how far the force is from
    /// rest, in g.
    std::array<double, 3> pacing{};
    std::vector<DullStretch> dullStretches;

    double dullTime() const;
};

Character characterOf(const Ride& ride, const RideStatistics& statistics);

/// "strong start", "even" and so on.
std::string_view describePacing(const Character& character);

} // namespace camelback
