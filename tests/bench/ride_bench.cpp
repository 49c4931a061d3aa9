#include "core/operations/service.h"
#include "core/physics/statistics.h"
#include "core/safety/check_ride.h"
#include "tests/bench/bench_support.h"
#include "tests/support/sample_tracks.h"

#include <benchmark/benchmark.h>

namespace camelback {
namespace {

void describeRide(benchmark::State& state, const Ride& ride) {
    if (ride.outcome != Outcome::Completes) {
        state.SkipWithError("the train did not get round");
    }
    state.counters["length_m"] = ride.path().length();
    state.counters["ride_s"] = ride.duration();
}

/// From the spline to the train's states, the measuring of the rails included.
void simulateRide(benchmark::State& state) {
    const Track track = slalom(state);
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(simulate(track, Train{}));
    }
    describeRide(state, simulate(track, Train{}));
}

void checkAllSeats(benchmark::State& state) {
    const Ride ride = simulate(slalom(state), Train{});
    const Site site{.plot = {.length = 100'000.0, .width = 30.0}};
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(checkRide(ride, site, {}));
    }
    describeRide(state, ride);
    state.counters["findings"] = static_cast<double>(checkRide(ride, site, {}).size());
}

void measureRide(benchmark::State& state) {
    const Ride ride = simulate(slalom(state), Train{});
    const Terrain terrain = flatTerrain();
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(measure(ride, terrain));
    }
    describeRide(state, ride);
}

void runThreeTrainsForHalfAnHour(benchmark::State& state) {
    const Project& project = hyperProject();
    const Ride lap = simulate(*project.track, project.settings.train);
    for ([[maybe_unused]] auto round : state) {
        Service service(lap, blocksOf(lap), 3, [] { return OperationsSettings().loadingTime; });
        while (service.time() < 1800.0 && !service.breakdown()) {
            service.advance();
        }
        state.counters["dispatches"] = static_cast<double>(service.dispatches().size());
    }
}

BENCHMARK(runThreeTrainsForHalfAnHour)->Apply(inMilliseconds);
BENCHMARK(simulateRide)->Apply(atBothLengths);
BENCHMARK(checkAllSeats)->Apply(atBothLengths);
BENCHMARK(measureRide)->Apply(atBothLengths);

} // namespace
} // namespace camelback
