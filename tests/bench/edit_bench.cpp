#include "core/edit/edit_points.h"
#include "core/edit/read_forces.h"
#include "core/physics/seat_forces.h"
#include "core/project/pipeline.h"
#include "core/project/track_edits.h"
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

void dragForceCurve(benchmark::State& state) {
    Project start = hyperProject();
    const Range span{600.0, 720.0};
    designByForces(
        start,
        {span, 120.0, readForces(pathOf(start), start.settings.train, span, RowChoice::Middle)});
    followDrag(state, start, [](Project& project, double amount) {
        ForceSpan wanted = project.forceSpans.front();
        wanted.curves.verticalG.points.rbegin()[1].y += 0.3 * amount;
        designByForces(project, wanted);
    });
}

BENCHMARK(dragPoint)->Apply(inMilliseconds);
BENCHMARK(dragForceCurve)->Apply(inMilliseconds);

} // namespace
} // namespace camelback
