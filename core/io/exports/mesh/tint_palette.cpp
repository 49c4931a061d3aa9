#include "core/io/exports/mesh/tint_palette.h"

#include <algorithm>
#include <limits>

namespace camelback {
namespace {

/// Out of 255: too little to see, even side by side.
constexpr int unseenDifference = 2;

int tintDifference(Colour one, Colour other) {
    return std::max({std::abs(one.red - other.red), std::abs(one.green - other.green),
                     std::abs(one.blue - other.blue), std::abs(one.alpha - other.alpha)});
}

} // namespace

TintPalette choosePalette(std::span<const Instance> instances, std::size_t most) {
    std::vector<Colour> tints(instances.size());
    std::ranges::transform(instances, tints.begin(), &Instance::tint);
    return choosePalette(tints, most, unseenDifference);
}

TintPalette choosePalette(std::span<const Colour> colours, std::size_t most, int tolerance) {
    TintPalette palette{.tintOfInstance = std::vector<std::size_t>(colours.size())};
    std::vector<int> misses(colours.size(), std::numeric_limits<int>::max());
    // Each round adds the tint that is served worst.
    while (palette.tints.size() < most) {
        const auto worst = std::ranges::max_element(misses);
        if (worst == misses.end() || *worst <= tolerance) {
            break;
        }
        const Colour tint = colours[static_cast<std::size_t>(worst - misses.begin())];
        for (std::size_t i = 0; i < colours.size(); ++i) {
            if (const int miss = tintDifference(colours[i], tint); miss < misses[i]) {
                misses[i] = miss;
                palette.tintOfInstance[i] = palette.tints.size();
            }
        }
        palette.tints.push_back(tint);
    }
    return palette;
}

} // namespace camelback
