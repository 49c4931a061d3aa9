#pragma once

#include <cstdint>

namespace camelback {

/// Mixes two numbers into a seed, for streams that must not depend on the order of the work.
std::uint64_t mixSeed(std::uint64_t seed, std::uint64_t stream);

/// SplitMix64 with its own distributions, as the standard library's differ between vendors.
/// Draw one number a statement: the order in which arguments are evaluated is not fixed.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_state(mixSeed(seed, 0)) {}

    std::uint64_t bits();
    /// Within [from, to).
    double uniform(double from = 0.0, double to = 1.0);
    /// Within [0, count); `count` must be positive.
    int below(int count);
    bool chance(double probability) { return uniform() < probability; }
    /// -1 or 1.
    double sign() { return chance(0.5) ? -1.0 : 1.0; }
    double normal(double mean = 0.0, double deviation = 1.0);

private:
    std::uint64_t m_state;
};

} // namespace camelback
