#include "core/project/pipeline.h"
#include "core/structure/structure.h"
#include "tests/bench/bench_support.h"

namespace camelback {
namespace {

/// Places, analyses and sizes the structure of the 1,500 m hyper. The ground and the station,
/// which it stands among, are built too.
void designHyper(benchmark::State& state, TrackStyle style) {
    Project project = hyperProject();
    project.settings.style.track = style;
    const Derived derived = derive(project, Stage::Ride);
    std::shared_ptr<const Structure> structure;
    const double peak = peakMegabytesOf([&] { structure = structureOf(derived); });
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(structureOf(derived));
    }
    state.counters = {{"metres", derived.ride->path().length()},
                      {"steel_t", structure->quantities.steel() / 1000.0},
                      {"peak_MB", peak}};
}

/// What follows the deleting of a support.
void resizeAfterAnEdit(benchmark::State& state) {
    Project project = hyperProject();
    const Derived before = derive(project, Stage::Scenery);
    project.supportEdits.cleared = {shareOfSupport(*before.structure, 40, before.ride->path())};
    const Derived derived = derive(project, Stage::Ride, before);
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(structureOf(derived));
    }
}

BENCHMARK_CAPTURE(designHyper, box, TrackStyle::BoxSpine)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(designHyper, truss, TrackStyle::Truss)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(designHyper, wooden, TrackStyle::Wooden)->Apply(inMilliseconds);
BENCHMARK(resizeAfterAnEdit)->Apply(inMilliseconds);

} // namespace
} // namespace camelback
