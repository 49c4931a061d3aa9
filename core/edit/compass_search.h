#pragma once

#include <array>
#include <cstddef>

namespace camelback {

template <std::size_t Count>
struct Minimum {
    std::array<double, Count> at{};
    double cost = 0.0;
};

/// A local minimum of a few numbers' `cost`, found by trying `steps` along each in turn and halving
/// them when none helps. It needs no derivatives and has a bounded running time.
template <std::size_t Count, typename Cost>
Minimum<Count> compassSearch(const Cost& cost, const std::array<double, Count>& start,
                             const std::array<double, Count>& steps) {
    constexpr int mostSweeps = 300;
    constexpr double finestScale = 1.0 / 64.0;
    Minimum<Count> best{start, cost(start)};
    double scale = 1.0;
    for (int sweep = 0; sweep < mostSweeps && scale >= finestScale; ++sweep) {
        const double before = best.cost;
        for (std::size_t move = 0; move < 2 * Count; ++move) {
            std::array<double, Count> tried = best.at;
            tried[move / 2] += (move % 2 == 0 ? scale : -scale) * steps[move / 2];
            if (const double value = cost(tried); value < best.cost) {
                best = {tried, value};
            }
        }
        scale *= best.cost < before ? 1.0 : 0.5;
    }
    return best;
}

} // namespace camelback
