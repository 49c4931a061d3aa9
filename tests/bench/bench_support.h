#pragma once

#include "core/generate/generate.h"
#include "core/project/presets.h"
#include "core/project/project.h"
#include "tests/support/sample_tracks.h"

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <fstream>
#include <functional>
#include <string>
#include <string_view>

namespace camelback {

/// The `hyper` preset's ride for seed 1.
inline const Project& hyperProject() {
    static const Project project = [] {
        const Project blank{.settings = withPreset({}, Preset::Hyper)};
        return withLayout(blank, generate(briefOf(blank)));
    }();
    return project;
}

/// A slalom over camelbacks, which runs gently downhill to pay for its losses. Unlike a circuit it
/// is the same ride at any length. It takes about as long as a hypercoaster's lap, lift included.
inline Track slalom(const benchmark::State& state) {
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

/// By the clock, beside the processor time of all threads.
inline void inMilliseconds(benchmark::internal::Benchmark* run) {
    run->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime()->UseRealTime();
}

inline void atBothLengths(benchmark::internal::Benchmark* run) {
    run->ArgName("metres")->Arg(1500)->Arg(15'000)->Apply(inMilliseconds);
}

/// A figure of /proc/self/status, such as "VmRSS:".
inline double statusMegabytes(std::string_view key) {
    std::ifstream status("/proc/self/status");
    double kilobytes = 0.0;
    for (std::string word; status >> word;) {
        if (word == key) {
            status >> kilobytes;
        }
    }
    return kilobytes / 1024.0;
}

/// How far `work` raises the resident memory at its peak.
inline double peakMegabytesOf(const std::function<void()>& work) {
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5"; // Resets the peak.
    const double before = statusMegabytes("VmRSS:");
    work();
    return statusMegabytes("VmHWM:") - before;
}

} // namespace camelback
