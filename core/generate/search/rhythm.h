#pragma once

#include "core/generate/layout_settings.h"

#include <cstdint>
#include <vector>

namespace camelback {

/// The character of a few moves in a row.
enum class Passage {
    Grand,      ///< Hills as tall as the energy allows, from valleys on the ground.
    Terraced,   ///< Tall too, but with valleys that stay high: double peaks and shoulders.
    LowAndFast, ///< Turns and speed hills near the ground.
    Hops,       ///< A run of straight airtime hills.
};

/// The passages of one ride. They are drawn beforehand, so that it has contrasts.
class Rhythm {
public:
    Rhythm() = default;
    /// For a ride of about that many seconds. With `opensRide`, it starts grand.
    Rhythm(const LayoutSettings& layout, double duration, bool opensRide, std::uint64_t seed);

    /// `progress` is the share of the ride that has gone by.
    Passage at(double progress) const;

private:
    struct Part {
        Passage passage = Passage::Grand;
        double end = 1.0;
    };

    std::vector<Part> m_parts;
};

} // namespace camelback
