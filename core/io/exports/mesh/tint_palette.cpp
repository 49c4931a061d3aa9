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
    TintPalette palette{.tintOfInstance = std::vector<std::size_t>(instances.size())};
    std::vector<int> misses(instances.size(), std::numeric_limits<int>::max());
    // Each round adds the tint that is served worst.
    while (palette.tints.size() < most) {
        const auto worst = std::ranges::max_element(misses);
        if (worst == misses.end() || *worst <= unseenDifference) {
            break;
        }
        const Colour tint = instances[static_cast<std::size_t>(worst - misses.begin())].tint;
        for (std::size_t i = 0; i < instances.size(); ++i) {
            if (const int miss = tintDifference(instances[i].tint, tint); miss < misses[i]) {
                misses[i] = miss;
                palette.tintOfInstance[i] = palette.tints.size();
            }
        }
        palette.tints.push_back(tint);
    }
    return palette;
}

} // namespace camelback
