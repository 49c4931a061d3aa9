#include "core/edit/forces/read_forces.h"
#include "core/edit/points/edit_points.h"
#include "core/physics/seat_forces.h"
#include "core/project/pipeline.h"
#include "core/project/track_edits.h"
#include "core/project/tuning.h"
#include "tests/bench/bench_support.h"

#include <benchmark/benchmark.h>

namespace camelback {
namespace {

/// All that the window works out for one step of a drag: the edit, the simulation, the statistics,
/// the meshes of rails and train, and the three rows' forces that the plots draw.
void followDrag(benchmark::State& state, const Project& start,
                const std::function<void(Project&, double)>& edit) {
    Derived derived = derive(start, Stage::Ride);
    int step = 0;
    while (state.KeepRunning()) {
        Project project = start;
        edit(project, 0.1 * (1 + step++ % 10));
        derived = derive(project, Stage::Ride, derived);
        for (const auto& row : rowChoiceNames) {
            benchmark::DoNotOptimize(
                traceSeat(*derived.ride, seatIn(derived.ride->train, row.value)));
        }
    }
    state.counters["length_m"] = derived.statistics.length;
}

void dragPoint(benchmark::State& state) {
    const TrackPath path = pathOf(hyperProject());
    const std::size_t point = nearestPoint(path, editPointsOf(hyperProject(), path), 700.0);
    followDrag(state, hyperProject(), [point](Project& project, double amount) {
        movePoints(project, {point}, Vec3(3.0, 1.0, 2.0) * amount);
    });
}

/// A drag that asks for `wishFor(amount)`, with the amount going from 0.1 to 1 and then starting
/// again.
void followWishes(benchmark::State& state, const Project& start,
                  const std::function<Wish(double)>& wishFor) {
    Tuner tuner(start);
    followDrag(state, start,
               [&](Project& project, double amount) { project = tuner.preview(wishFor(amount)); });
}

SettingsChange hyperWith(double LayoutSettings::*setting, double change) {
    LayoutSettings layout = hyperProject().settings.layout;
    layout.*setting += change;
    return {layout};
}

void dragHeight(benchmark::State& state) {
    followWishes(state, hyperProject(),
                 [](double amount) { return hyperWith(&LayoutSettings::height, 5.0 * amount); });
}

void dragHighestG(benchmark::State& state) {
    followWishes(state, hyperProject(),
                 [](double amount) { return hyperWith(&LayoutSettings::maxG, -amount); });
}

void dragCrest(benchmark::State& state) {
    const Project start{.track = slalom(state)};
    followWishes(state, start, [](double amount) { return HandleChange{700.0, -2.0 * amount}; });
}

void dragForceCurve(benchmark::State& state) {
    const Range span{600.0, 720.0};
    const ForceCurves curves =
        readForces(pathOf(hyperProject()), hyperProject().settings.train, span, RowChoice::Middle);
    followWishes(state, designByForces(hyperProject(), {span, usualJoinLength, curves}).project,
                 [&](double amount) {
                     ForceChange change{0, curves};
                     change.curves.verticalG.points.rbegin()[1].y += 0.3 * amount;
                     return change;
                 });
}

/// What the first step of a drag takes more than the others.
void beginDrag(benchmark::State& state) {
    const Project& start = hyperProject();
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(Tuner(start));
    }
}

/// The full bend and checks that follow a drag, off the UI thread.
void endDrag(benchmark::State& state) {
    const Tuner tuner(hyperProject());
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(tuner.finish(hyperWith(&LayoutSettings::height, 5.0)));
    }
}

BENCHMARK(dragPoint)->Apply(inMilliseconds);
BENCHMARK(dragHeight)->Apply(inMilliseconds);
BENCHMARK(dragHighestG)->Apply(inMilliseconds);
BENCHMARK(dragCrest)->Apply(atBothLengths);
BENCHMARK(dragForceCurve)->Apply(inMilliseconds);
BENCHMARK(beginDrag)->Apply(inMilliseconds);
BENCHMARK(endDrag)->Apply(inMilliseconds);

} // namespace
} // namespace camelback
