#include "core/generate/acceptance.h"

#include "core/elements/element.h"
#include "core/math/parallel.h"
#include "core/physics/inversions.h"
#include "core/physics/seat_forces.h"
#include "core/safety/check_blocks.h"
#include "core/safety/check_ride.h"

#include <limits>

namespace camelback {
namespace {

/// Whether the brief itself asks for what the finding warns of.
bool isAskedFor(const Finding& finding, const Brief& brief) {
    return finding.rule == Rule::RollRate &&
           brief.layout.rollRateLimitDps > brief.safety.rollRateAdvisedDps;
}

bool hasElementsAsked(const Ride& ride, const ElementWishes& wishes) {
    if (wishes.order.empty() && std::ranges::count(wishes.likings, Liking::Never) == 0) {
        return true;
    }
    const std::vector<RideElement> elements = elementsOf(ride);
    // Never bars the generator from filling in, and a first launch is no filling.
    const auto isBarred = [&](const RideElement& element) {
        return wishes.likingFor(element.kind) == Liking::Never && !isDrive(element.kind) &&
               std::ranges::count(wishes.order, element.kind) == 0;
    };
    return matchedInOrder(elements, wishes.order) == wishes.order.size() &&
           std::ranges::none_of(elements, isBarred);
}

std::optional<Shortfall> shortfallOf(const Ride& ride, const OperationsSettings& settings) {
    const std::optional<Operations> operations =
        settings.ridersPerHour > 0.0 ? operationsOf(ride, settings) : std::nullopt;
    if (!operations || std::round(operations->ridersPerHour()) >= settings.ridersPerHour) {
        return std::nullopt;
    }
    const std::optional<std::size_t> limiting = operations->bottleneck;
    const std::vector<Zone>& zones = ride.path().track().zones;
    return Shortfall{operations->ridersPerHour(),
                     limiting &&
                         zones[operations->blocks[*limiting].stand.zone].kind == ZoneKind::Brake};
}

} // namespace

bool staysInRange(const Ride& ride, Range span, Range verticalG) {
    const Range tolerated{verticalG.from - rangeToleranceG, verticalG.to + rangeToleranceG};
    for (const Named<RowChoice>& row : rowChoiceNames) {
        const Seat seat = seatIn(ride.train, row.value);
        // Forces change little in a few steps.
        constexpr std::size_t stride = 4;
        for (std::size_t i = 0; i < ride.states.size(); i += stride) {
            const SeatSample sample = sampleSeat(ride, seat, ride.states[i]);
            if (span.contains(sample.distance) && !tolerated.contains(sample.force.vertical)) {
                return false;
            }
        }
    }
    return true;
}

Verdict verdictOn(const Track& track, const Brief& brief, Severity refused) {
    const LayoutSettings& layout = brief.layout;
    const Ride ride = simulate(track, brief.train);
    const Range lap{0.0, ride.path().length()};
    if (ride.outcome != Outcome::Completes) {
        return {};
    }
    const std::array<std::function<bool()>, 3> tests{
        [&] {
            return std::ranges::none_of(
                checkRide(ride, brief.site, brief.safety), [&](const Finding& finding) {
                    return finding.severity == Severity::Error ||
                           (refused == Severity::Warning && !isAskedFor(finding, brief));
                });
        },
        [&] { return !hasErrors(checkService(ride, brief.operations)); },
        [&] {
            return inversionsWithin(ride.path(), lap) == layout.inversions &&
                   staysInRange(ride, lap, {layout.minG, layout.maxG}) &&
                   hasElementsAsked(ride, layout.elements);
        }};
    std::array<bool, tests.size()> passed{};
    parallelFor(tests.size(), [&](std::size_t i) { passed[i] = tests[i](); });
    if (!std::ranges::all_of(passed, std::identity{})) {
        return {};
    }
    return {true, shortfallOf(ride, brief.operations)};
}

} // namespace camelback
