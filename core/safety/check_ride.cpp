#include "core/safety/check_ride.h"

#include "core/math/parallel.h"
#include "core/safety/check_blocks.h"
#include "core/safety/check_energy.h"
#include "core/safety/check_rows.h"
#include "core/safety/check_shape.h"
#include "core/safety/merge_findings.h"

namespace camelback {
namespace {

using Check = std::function<Findings()>;

/// Runs the checks side by side, and adds their findings in the checks' own order.
void runChecks(const std::vector<Check>& checks, Findings& findings) {
    std::vector<Findings> results(checks.size());
    parallelFor(checks.size(), [&](std::size_t index) { results[index] = checks[index](); });
    for (Findings& result : results) {
        std::ranges::move(result, std::back_inserter(findings));
    }
}

Findings labelled(Findings findings, Running running) {
    for (Finding& finding : findings) {
        finding.running = running;
        finding.message +=
            running == Running::FullAndHot ? " (full train, hot day)" : " (empty train, cold day)";
    }
    return findings;
}

/// The hot train has to stay within the limits; advised values are for the train as set.
Findings errorsWhenHot(Findings findings) {
    std::erase_if(findings,
                  [](const Finding& finding) { return finding.severity != Severity::Error; });
    return labelled(std::move(findings), Running::FullAndHot);
}

Findings checkSlowest(const Ride& ride, const SafetySettings& settings) {
    if (Findings asSet = checkGetsRound(ride, settings); hasErrors(asSet)) {
        return asSet;
    }
    const Ride cold = simulate(ride.rails, emptyOnAColdDay(ride.train));
    return labelled(checkGetsRound(cold, settings), Running::EmptyAndCold);
}

} // namespace

Findings checkRide(const Ride& ride, const Site& site, const SafetySettings& settings) {
    Ride hot;
    std::vector<Check> first{[&] { return checkShape(ride.path(), ride.train, site, settings); },
                             [&] { return checkSlowest(ride, settings); },
                             [&] {
                                 hot = simulate(ride.rails, fullOnAHotDay(ride.train));
                                 const Findings asSet = checkStops(ride);
                                 return asSet.empty() ? errorsWhenHot(checkStops(hot)) : asSet;
                             }};
    std::vector<Check> second{[&] { return checkHolds(ride, hot); }};
    for (int row = 0; row < ride.train.rows(); ++row) {
        second.emplace_back([&, row] { return checkRow(ride, row, settings); });
        second.emplace_back([&, row] { return errorsWhenHot(checkRow(hot, row, settings)); });
    }
    Findings findings;
    runChecks(first, findings);
    runChecks(second, findings);
    return merged(std::move(findings));
}

} // namespace camelback
