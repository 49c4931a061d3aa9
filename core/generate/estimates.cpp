#include "core/generate/estimates.h"

#include "core/generate/base/outbound.h"
#include "core/generate/search/head_budget.h"
#include "core/math/head.h"

namespace camelback {

double startingHead(const Brief& brief) {
    const LayoutSettings& layout = brief.layout;
    return layout.propulsion == Propulsion::Launch ? headOf(layout.launchSpeed)
                                                   : layout.height - reachFromHeart(brief) - 0.5;
}

double comfortableEndHead(const Brief& brief) {
    return headOf(brief.layout.lowestSpeed) + 2.0;
}

double poweredLength(const Brief& brief, double head) {
    constexpr double slowCurves = 25.0;
    const LayoutSettings& layout = brief.layout;
    const double outbound = layout.propulsion == Propulsion::Launch
                                ? 1.5 * head / layout.launchG
                                : head / std::sin(radians(layout.liftAngleDeg));
    return stationLength(brief.train) + outbound + slowCurves;
}

double longestLap(const Brief& brief, double head, double endHead) {
    const Resistance cold = Resistance::of(emptyOnAColdDay(brief.train));
    return lengthUntil(cold, head, endHead) + poweredLength(brief, head);
}

double shortestLap(const Brief& brief) {
    const double head = startingHead(brief);
    const double turnRadius = 2.0 * head / brief.layout.maxG;
    return 2.0 * poweredLength(brief, head) + head / brief.layout.brakeG + 2.0 * turnRadius +
           2.0 * head * brief.layout.inversions;
}

} // namespace camelback
