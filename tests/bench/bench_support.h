#pragma once

#include "core/generate/generate.h"
#include "core/project/presets.h"
#include "core/project/project.h"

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

/// By the clock, beside the processor time of all threads.
inline void inMilliseconds(benchmark::internal::Benchmark* run) {
    run->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime()->UseRealTime();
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
