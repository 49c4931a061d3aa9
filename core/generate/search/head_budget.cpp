#include "core/generate/search/head_budget.h"

namespace camelback {
namespace {

/// The mean wheel load of a generated ride.
constexpr double ordinaryLoadG = 1.75;
/// The speed at which the wind's share of the drag is judged.
constexpr double ordinarySpeed = 20.0;

/// Friction takes a steady amount of head and drag a share of it, so head plus `offset` decays.
struct HeadDecay {
    explicit HeadDecay(const Resistance& resistance)
        : rate(std::max(2.0 * resistance.drag * ordinaryKineticShare *
                            square(1.0 + resistance.headwind / ordinarySpeed),
                        1e-9)),
          offset(resistance.friction * ordinaryLoadG / rate) {}

    double rate;
    double offset;
};

} // namespace

double usualLengthOf(ElementKind kind, double head) {
    constexpr double leastLength = 30.0;
    constexpr double lengthPerHead = 1.6;
    return std::max(infoOf(kind).inversions, 1) * (leastLength + lengthPerHead * head);
}

double headAfter(const Resistance& resistance, double head, double length) {
    const HeadDecay decay(resistance);
    return head + (head + decay.offset) * std::expm1(-decay.rate * length);
}

double lengthUntil(const Resistance& resistance, double head, double endHead) {
    const HeadDecay decay(resistance);
    const double length =
        std::log1p((head - endHead) / std::max(endHead + decay.offset, 1e-9)) / decay.rate;
    return head > endHead ? std::min(length, longestTrack) : 0.0;
}

} // namespace camelback
