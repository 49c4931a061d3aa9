#include "core/math/random.h"

#include "core/math/scalar.h"

namespace camelback {
namespace {

constexpr std::uint64_t goldenStep = 0x9e3779b97f4a7c15U;

std::uint64_t scramble(std::uint64_t value) {
    value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
    value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
    return value ^ (value >> 31U);
}

} // namespace

std::uint64_t mixSeed(std::uint64_t seed, std::uint64_t stream) {
    return scramble(scramble(seed + goldenStep) + goldenStep * stream);
}

std::uint64_t Random::bits() {
    m_state += goldenStep;
    return scramble(m_state);
}

double Random::uniform(double from, double to) {
    return from + (to - from) * static_cast<double>(bits() >> 11U) * 0x1p-53;
}

int Random::below(int count) {
    return static_cast<int>(((bits() >> 32U) * static_cast<std::uint64_t>(count)) >> 32U);
}

double Random::normal(double mean, double deviation) {
    const double radius = std::sqrt(-2.0 * std::log(1.0 - uniform()));
    return mean + deviation * radius * std::cos(uniform(0.0, 2.0 * pi));
}

} // namespace camelback
