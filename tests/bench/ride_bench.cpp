#include "core/physics/statistics.h"
#include "core/safety/check_ride.h"
#include "tests/bench/bench_support.h"
#include "tests/support/sample_tracks.h"

#include <benchmark/benchmark.h>

namespace camelback {
namespace {

/// A slalom over camelbacks, which runs gently downhill to pay for its losses. Unlike a circuit it
/// is the same ride at any length. It takes about as long as a hypercoaster's lap, lift included.
Track slalom(const benchmark::State& state) {
    constexpr double metresOfTrackPerX = 1.075;
    const double end = static_cast<double>(state.range(0)) / metresOfTrackPerX;
    const auto position = [=](double x) {
        return Vec3{x, 20.0 + 0.0198 * (end - x) + 6.0 * std::cos(x / 12.0),
                    5.0 * std::sin(x / 24.0)};
    };
    const auto up = [](double x) { return Vec3{0.0, 1.0, -0.3 * std::sin(x / 24.0)}; };
    Track track = trackAlong(position, up, {0.0, end});
    track.entrySpeed = 14.0;
    return track;
}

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

void atBothLengths(benchmark::internal::Benchmark* run) {
    run->ArgName("metres")->Arg(1500)->Arg(15'000)->Apply(inMilliseconds);
}

BENCHMARK(simulateRide)->Apply(atBothLengths);
BENCHMARK(checkAllSeats)->Apply(atBothLengths);
BENCHMARK(measureRide)->Apply(atBothLengths);

} // namespace
} // namespace camelback
