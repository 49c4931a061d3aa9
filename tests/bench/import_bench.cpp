#include "core/io/exports/line_writers.h"
#include "core/io/files.h"
#include "core/io/imports/track_import.h"
#include "core/math/random.h"
#include "tests/bench/bench_support.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <benchmark/benchmark.h>
#include <fmt/core.h>

namespace camelback {
namespace {

constexpr double pointSpacing = 0.05;

/// A slalom over camelbacks that runs gently downhill, and so is the same ride at any length.
std::vector<Pose> slalomPoses(double count) {
    const double end = count * pointSpacing;
    const TrackPath path(trackAlong(
        [=](double x) {
            return Vec3{x, 20.0 + 0.03 * (end - x) + 6.0 * std::cos(x / 12.0),
                        5.0 * std::sin(x / 24.0)};
        },
        [](double) { return worldUp; }, {0.0, end}));
    return path.poses({0.0, end}, pointSpacing);
}

std::vector<Pose> circuitPoses(double count) {
    const TrackPath path(sampleCircuit());
    return path.poses({0.0, path.length()}, path.length() / count);
}

/// With 5 mm of noise and no roll, so that smoothing is searched for and the track is banked.
std::string surveyText(std::span<const Pose> poses) {
    Random random(1);
    std::string text;
    for (const Pose& pose : poses) {
        Vec3 point = pose.position;
        for (int axis = 0; axis < 3; ++axis) {
            point[axis] += random.normal(0.0, 0.005);
        }
        text += fmt::format("1,{:.3f},{:.3f},{:.3f},TRACK\n", 500'000.0 - point.z,
                            400'000.0 + point.x, point.y);
    }
    return text;
}

/// From the file on disk to a project with a fitted, zoned and banked track.
void importFile(benchmark::State& state, std::vector<Pose> (*posesOf)(double),
                std::string (*textOf)(std::span<const Pose>)) {
    const ScratchFolder folder;
    const std::filesystem::path path = folder / "track.csv";
    writeFileAtomically(path, textOf(posesOf(static_cast<double>(state.range(0)))));
    Project project;
    const auto run = [&] { project = importTrack(path, {}, {}).project; };
    state.counters["peak_mb"] = peakMegabytesOf(run);
    for ([[maybe_unused]] auto round : state) {
        run();
    }
    const Ride ride = simulate(*project.track, project.settings.train);
    if (ride.outcome != Outcome::Completes) {
        state.SkipWithError("the train did not get round");
    }
    state.counters["length_m"] = ride.path().length();
}

void bankCircuit(benchmark::State& state) {
    const Track track = sampleCircuit();
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(bankAutomatically(track, {}, {}));
    }
}

void pointCounts(benchmark::internal::Benchmark* benchmark) {
    benchmark->ArgName("points")->Arg(20'000)->Arg(200'000)->Unit(benchmark::kMillisecond);
}

// With more points the slalom grows longer, and the circuit denser.
BENCHMARK_CAPTURE(importFile, nl2_slalom, slalomPoses, nl2CsvText)->Apply(pointCounts);
BENCHMARK_CAPTURE(importFile, nl2_circuit, circuitPoses, nl2CsvText)->Apply(pointCounts);
BENCHMARK_CAPTURE(importFile, survey_slalom, slalomPoses, surveyText)->Apply(pointCounts);
BENCHMARK_CAPTURE(importFile, survey_circuit, circuitPoses, surveyText)->Apply(pointCounts);
BENCHMARK(bankCircuit)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace camelback
