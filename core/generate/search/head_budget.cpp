#include "core/generate/search/head_budget.h"

namespace camelback {
namespace {

/// The mean wheel load of generated rides that start with these heads.
constexpr Range ordinaryLoadG{1.3, 1.75};
constexpr Range loadedHeads{6.0, 22.0};
/// The speed at which the wind's share of the drag is judged.
constexpr double ordinarySpeed = 20.0;

/// Friction takes a steady amount of head and drag a share of it, so head plus `offset` decays.
struct HeadDecay {
    HeadDecay(const Resistance& resistance, double head)
        : rate(std::max(2.0 * resistance.drag * ordinaryKineticShare *
                            square(1.0 + resistance.headwind / ordinarySpeed),
                        1e-9)),
          offset(resistance.friction *
                 std::lerp(ordinaryLoadG.from, ordinaryLoadG.to,
                           std::clamp((head - loadedHeads.from) / loadedHeads.size(), 0.0, 1.0)) /
                 rate) {}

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
    const HeadDecay decay(resistance, head);
    return head + (head + decay.offset) * std::expm1(-decay.rate * length);
}

double lengthUntil(const Resistance& resistance, double head, double endHead) {
    const HeadDecay decay(resistance, head);
    const double length =
        std::log1p((head - endHead) / std::max(endHead + decay.offset, 1e-9)) / decay.rate;
    return head > endHead ? std::min(length, longestTrack) : 0.0;
}

} // namespace camelback
