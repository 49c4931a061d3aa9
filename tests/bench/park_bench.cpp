#include "core/io/exports/export_ride.h"
#include "core/project/parameters.h"
#include "core/scene/models.h"
#include "tests/bench/bench_support.h"
#include "tests/support/test_files.h"

#include <benchmark/benchmark.h>
#include <sys/resource.h>

namespace camelback {
namespace {

constexpr double placedObjectsWanted = 25'000.0;

/// People and houses are drawn as several models each, and count once.
double placedObjects(const Scene& scene) {
    std::size_t count = 0;
    for (const auto& model : scene) {
        const std::string& name = model->name;
        const bool repeats = name == "people-legs" || name == "people-heads" || name == "plinths" ||
                             name.ends_with("-roof");
        count += model->part == Part::Park && !repeats ? model->instances.size() : 0;
    }
    return static_cast<double>(count);
}

/// The hyper with its plants and trees thickened, and its park widened until it holds the objects
/// wanted.
Project crowdedHyper(TrackStyle style) {
    Project project = hyperProject();
    project.settings.style.track = style;
    setParameter(project.settings, parameterByKey("park.plants"), 8.0);
    setParameter(project.settings, parameterByKey("park.trees"), 2.5);
    while (placedObjects(derive(project, Stage::Scenery).scenery) < placedObjectsWanted) {
        setParameter(project.settings, parameterByKey("park.margin_m"),
                     project.settings.park.margin + 10.0);
    }
    return project;
}

void countScene(benchmark::State& state, const Scene& scene) {
    double essential = 0.0;
    double all = 0.0;
    for (const auto& model : scene) {
        const auto triangles = static_cast<double>(triangleCount(*model));
        all += triangles;
        essential += model->detail == Detail::Essential ? triangles : 0.0;
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters = {{"models", static_cast<double>(scene.size())},
                      {"objects", placedObjects(scene)},
                      {"triangles", all},
                      {"performance_triangles", essential},
                      {"peak_MB", static_cast<double>(usage.ru_maxrss) / 1024.0}};
}

void deriveFromNothing(benchmark::State& state, const Project& project) {
    Derived derived;
    for ([[maybe_unused]] auto iteration : state) {
        derived = derive(project, Stage::Scenery);
    }
    countScene(state, derived.wholeScene());
}

void defaultLandscape(benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(buildLandscape({}));
    }
}

/// What follows each step of a drag: the track has changed, and nothing else.
void rideStageAfterAnEdit(benchmark::State& state) {
    Project project = hyperProject();
    Derived derived = derive(project, Stage::Ride);
    double nudge = 0.01;
    for ([[maybe_unused]] auto iteration : state) {
        Track track = *project.track;
        track.nodes[track.nodes.size() / 2].y += nudge;
        nudge = -nudge;
        project.track = std::move(track);
        derived = derive(project, Stage::Ride, derived);
    }
}

void hyperWithDefaultPark(benchmark::State& state) {
    deriveFromNothing(state, hyperProject());
}

void hyperWith25000Objects(benchmark::State& state, TrackStyle style) {
    deriveFromNothing(state, crowdedHyper(style));
}

void glbOf25000Objects(benchmark::State& state, TrackStyle style) {
    const Derived derived = derive(crowdedHyper(style), Stage::Scenery);
    const ScratchFolder folder;
    for ([[maybe_unused]] auto iteration : state) {
        exportRide(derived.project, {.format = ExportFormat::Glb}, folder / "park.glb", derived);
    }
    state.counters["file_MB"] = static_cast<double>(file_size(folder / "park.glb")) / 1e6;
}

BENCHMARK(defaultLandscape)->Apply(inMilliseconds);
BENCHMARK(rideStageAfterAnEdit)->Apply(inMilliseconds);
BENCHMARK(hyperWithDefaultPark)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(hyperWith25000Objects, box, TrackStyle::BoxSpine)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(hyperWith25000Objects, round, TrackStyle::RoundSpine)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(hyperWith25000Objects, truss, TrackStyle::Truss)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(hyperWith25000Objects, wooden, TrackStyle::Wooden)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(glbOf25000Objects, box, TrackStyle::BoxSpine)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(glbOf25000Objects, wooden, TrackStyle::Wooden)->Apply(inMilliseconds);

} // namespace
} // namespace camelback
