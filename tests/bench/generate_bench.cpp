#include "core/generate/acceptance.h"
#include "core/generate/connect.h"
#include "core/generate/generate.h"
#include "core/math/parallel.h"
#include "core/project/presets.h"
#include "core/project/project.h"

#include <benchmark/benchmark.h>

#include <chrono>

namespace camelback {
namespace {

constexpr int seedsPerRun = 60;

Brief presetBrief(Preset preset) {
    return briefOf({.settings = withPreset({}, preset)});
}

/// Times `work` for one seed an iteration, and reports the median and the 95th percentile.
void timeSeeds(benchmark::State& state, Brief brief, int threads,
               const std::function<void(const Brief&)>& work) {
    std::vector<double> milliseconds;
    withThreads(threads, [&] {
        while (state.KeepRunning()) {
            ++brief.layout.seed;
            const auto start = std::chrono::steady_clock::now();
            work(brief);
            milliseconds.push_back(
                std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
                    .count());
        }
    });
    std::ranges::sort(milliseconds);
    state.counters["median_ms"] = milliseconds[milliseconds.size() / 2];
    state.counters["p95_ms"] = milliseconds[milliseconds.size() * 95 / 100];
}

void generateOnly(const Brief& brief) {
    benchmark::DoNotOptimize(generate(brief));
}

void generatePreset(benchmark::State& state, Preset preset, int threads) {
    timeSeeds(state, presetBrief(preset), threads, generateOnly);
}

/// A train that loses little lets the same lift carry every length.
void generateLength(benchmark::State& state) {
    Brief brief = presetBrief(Preset::Hyper);
    brief.layout.length = static_cast<double>(state.range(0));
    brief.train.rollingFriction *= 0.25;
    brief.train.dragArea *= 0.25;
    timeSeeds(state, brief, 0, generateOnly);
}

/// Both methods pay for the same test of validity; the search has run it already.
void generateValid(benchmark::State& state, Method method) {
    Brief hyper = presetBrief(Preset::Hyper);
    hyper.layout.method = method;
    int valid = 0;
    timeSeeds(state, hyper, 0, [&](const Brief& brief) {
        valid += static_cast<int>(isAcceptable(generate(brief).track, brief));
    });
    state.counters["valid"] = valid;
    state.counters["valid_per_s"] = {static_cast<double>(valid), benchmark::Counter::kIsRate};
}

void regenerateHyperSpan(benchmark::State& state) {
    const Brief hyper = presetBrief(Preset::Hyper);
    const Track track = generate(hyper).track;
    timeSeeds(state, hyper, 0, [&](const Brief& brief) {
        benchmark::DoNotOptimize(regenerateSpan(track, {500.0, 900.0}, brief));
    });
}

void overSeeds(benchmark::internal::Benchmark* run) {
    run->Iterations(seedsPerRun)->UseRealTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(generatePreset, hyperOnOneThread, Preset::Hyper, 1)->Apply(overSeeds);
BENCHMARK_CAPTURE(generatePreset, hyperOnTwoThreads, Preset::Hyper, 2)->Apply(overSeeds);
BENCHMARK_CAPTURE(generatePreset, family, Preset::Family, 2)->Apply(overSeeds);
BENCHMARK_CAPTURE(generatePreset, thrill, Preset::Thrill, 2)->Apply(overSeeds);
BENCHMARK_CAPTURE(generatePreset, looper, Preset::Looper, 2)->Apply(overSeeds);
BENCHMARK_CAPTURE(generatePreset, launch, Preset::Launch, 2)->Apply(overSeeds);
BENCHMARK_CAPTURE(generateValid, search, Method::Search)->Apply(overSeeds);
BENCHMARK_CAPTURE(generateValid, sketch, Method::Sketch)->Apply(overSeeds);
BENCHMARK(generateLength)
    ->Arg(1000)
    ->Arg(2000)
    ->Arg(4000)
    ->Iterations(20)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK(regenerateHyperSpan)->Iterations(20)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace

} // namespace camelback
