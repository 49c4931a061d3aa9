#include "core/generate/search/rhythm.h"

#include "core/math/random.h"
#include "core/math/scalar.h"

#include <numeric>

namespace camelback {

namespace {

/// Seconds that the opening lasts, with the first drop, and that each later passage does.
constexpr Range openingTime{8.0, 16.0};
constexpr Range passageTime{5.5, 10.5};

/// How likely each passage is, in the enum's order.
std::array<double, 4> oddsOfPassages(const LayoutSettings& layout, double progress) {
    const double haste = layout.preferences.weights.speed;
    const double height = 1.0 - square(haste);
    // Hops suit the end of a ride, where the train is slow.
    return {0.8 * height, height, 0.4 + 1.5 * haste,
            layout.elements.hillRuns * (1.0 + 4.0 * progress)};
}

} // namespace

Rhythm::Rhythm(const LayoutSettings& layout, double duration, bool opensRide, std::uint64_t seed) {
    Random random(seed);
    double time = 0.0;
    if (opensRide) {
        time = random.uniform(openingTime.from, openingTime.to);
        m_parts.push_back({Passage::Grand, time / duration});
    }
    while (time < duration) {
        std::array odds = oddsOfPassages(layout, time / duration);
        if (!m_parts.empty()) {
            odds[static_cast<std::size_t>(m_parts.back().passage)] = 0.0;
        }
        std::partial_sum(odds.begin(), odds.end(), odds.begin());
        const auto drawn = std::ranges::lower_bound(odds, random.uniform(0.0, odds.back()));
        time += random.uniform(passageTime.from, passageTime.to);
        m_parts.push_back({static_cast<Passage>(drawn - odds.begin()), time / duration});
    }
}

Passage Rhythm::at(double progress) const {
    const auto part = std::ranges::lower_bound(m_parts, progress, {}, &Part::end);
    return part != m_parts.end() ? part->passage : Passage::LowAndFast;
}

} // namespace camelback
