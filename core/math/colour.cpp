#include "core/math/colour.h"

#include <algorithm>
#include <cmath>

namespace camelback {

Colour blend(Colour from, Colour to, double share) {
    const auto channel = [t = std::clamp(share, 0.0, 1.0)](double a, double b) {
        return static_cast<std::uint8_t>(std::lrint(a + (b - a) * t));
    };
    return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue),
            channel(from.alpha, to.alpha)};
}

} // namespace camelback
