#include "core/generate/acceptance.h"

#include "core/math/head.h"
#include "core/math/parallel.h"
#include "core/physics/inversions.h"
#include "core/physics/seat_forces.h"
#include "core/safety/check_ride.h"

#include <limits>

namespace camelback {
namespace {

/// Metres of head, as a mean over `surgeTime` seconds. Surge grows with the train's length, and no
/// tall hill could keep a train longer than the last figure within it.
constexpr double mostSurge = 3.9;
constexpr double surgeTime = 3.0;
constexpr double longestTrainHeldToSurge = 10.0;

/// The greatest rise of the seat's own energy, as a height, within one stretch of coasting.
double surgeOf(const Ride& ride, const Seat& seat) {
    constexpr std::size_t stride = 5;
    const auto window = static_cast<std::size_t>(std::lround(surgeTime / (stride * rideStep)));
    std::vector<double> sums{0.0};
    double lowest = std::numeric_limits<double>::max();
    double surge = 0.0;
    for (std::size_t i = 0; i < ride.states.size(); i += stride) {
        const TrainState& state = ride.states[i];
        if (state.drive) {
            sums.resize(1);
            lowest = std::numeric_limits<double>::max();
            continue;
        }
        const double kineticHead = headOf(sampleSeat(ride, seat, state).speed);
        sums.push_back(sums.back() + seatPose(ride, seat, state).position.y + kineticHead);
        if (sums.size() > window) {
            const double head =
                (sums.back() - sums[sums.size() - 1 - window]) / static_cast<double>(window);
            lowest = std::min(lowest, head);
            surge = std::max(surge, head - lowest);
        }
    }
    return surge;
}

} // namespace

bool surgesTooMuch(const Ride& ride) {
    return ride.train.length() <= longestTrainHeldToSurge &&
           std::max(surgeOf(ride, seatIn(ride.train, RowChoice::Front)),
                    surgeOf(ride, seatIn(ride.train, RowChoice::Back))) > mostSurge;
}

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

bool isAcceptable(const Track& track, const Brief& brief) {
    const LayoutSettings& layout = brief.layout;
    const Ride ride = simulate(track, brief.train);
    const Range lap{0.0, ride.path().length()};
    if (ride.outcome != Outcome::Completes) {
        return false;
    }
    const std::array<std::function<bool()>, 3> tests{
        [&] { return !hasErrors(checkRide(ride, brief.site, brief.safety)); },
        [&] { return !surgesTooMuch(ride); },
        [&] {
            return inversionsWithin(ride.path(), lap) == layout.inversions &&
                   staysInRange(ride, lap, {layout.minG, layout.maxG});
        }};
    std::array<bool, tests.size()> passed{};
    parallelFor(tests.size(), [&](std::size_t i) { passed[i] = tests[i](); });
    return std::ranges::all_of(passed, std::identity{});
}

} // namespace camelback
