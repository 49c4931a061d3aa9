#pragma once

#include "core/site/landscape.h"

#include <array>
#include <cstdint>
#include <vector>

namespace camelback {

/// A height and a slope at some distance from a crater's centre.
struct CraterKnot {
    double radius = 0.0;
    double height = 0.0;
    double slope = 0.0;
};

/// A crater or basin: a profile of cubic pieces, turned about its centre.
struct Crater {
    Vec2 centre;
    /// The centre, the floor's edge, the middle of the wall, the rim and the apron's end.
    std::array<CraterKnot, 5> knots;
    std::uint64_t outlineSeed = 0; ///< Of the noise that keeps it from being a perfect circle.

    /// Against the ground around; 0 beyond the apron.
    double heightAt(double radius) const;
};

/// The landscape's craters, then its basins. Asking for one more leaves the others as they were.
std::vector<Crater> drawCraters(const LandscapeSettings& settings, std::uint64_t seed);

/// Sinks `crater` into the ground, levelling its floor.
void dig(Terrain& terrain, const Crater& crater);

} // namespace camelback
