#include "core/project/pipeline.h"
#include "core/scene/models.h"
#include "core/scene/theming/overgrowth.h"
#include "core/scene/theming/rockwork.h"
#include "core/scene/theming/surfaces.h"
#include "tests/bench/bench_support.h"
#include "tests/support/sample_tracks.h"

#include <benchmark/benchmark.h>

namespace camelback {
namespace {

constexpr Range benchedTunnel{450.0, 510.0};

/// The sample circuit in its park.
struct ThemedPark {
    Derived derived = derive({.settings = {.landscape = {.relief = 1.0}}, .track = sampleCircuit()},
                             Stage::Scenery);
    RideSpace space{
        derived.ride->rails, derived.ride->train, TrackStyle::BoxSpine, StyleSettings{}.gauge, {}};
    Ground ground{*derived.site.terrain, {Vec2(-250.0), Vec2(250.0)}, placesAlong(space.path())};
    ThemingSite site{ground, {}, &space};
};

void countTriangles(benchmark::State& state, const Scene& scene) {
    double triangles = 0.0;
    for (const std::shared_ptr<const Model>& model : scene) {
        triangles += static_cast<double>(triangleCount(*model));
    }
    state.counters["triangles"] = triangles;
}

/// Target: 3 s.
void tunnelOf60m(benchmark::State& state, RockSurface surface) {
    const ThemedPark park;
    Scene scene;
    for ([[maybe_unused]] const auto iteration : state) {
        const Rockwork rockwork =
            buildRockwork({.tunnels = {{benchedTunnel, surface}}}, {}, park.site);
        scene = rockwork.scene;
        append(scene, buildOvergrowth({}, rockwork.plants, {}, park.site, 1.0));
    }
    countTriangles(state, scene);
}

/// Target: 0.3 s. They are planted along both sides of that tunnel, and fully grown.
void ivyOf50Plants(benchmark::State& state) {
    const ThemedPark park;
    Scene scenery = park.derived.scenery;
    append(scenery, buildRockwork({.tunnels = {{benchedTunnel}}}, {}, park.site).scene);
    std::vector<IvySeed> seeds;
    for (int plant = 0; plant < 50; ++plant) {
        const TrackPoint heart = park.space.path().at(benchedTunnel.from + 5.0 + plant);
        const Vec3 side =
            normalize(cross(heart.frame.front, worldUp)) * (plant % 2 == 0 ? 1.0 : -1.0);
        const Vec3 eye = park.ground.pointAt(inPlan(heart.position + 20.0 * side)) + 2.0 * worldUp;
        const SurfacePoint wall = pickClimbable(scenery, {eye, -side}).value();
        seeds.push_back({wall.position, wall.normal});
    }
    Scene scene;
    for ([[maybe_unused]] const auto iteration : state) {
        scene = buildOvergrowth(growAllIvy(seeds, {}, park.site, scenery), {}, {}, park.site, 1.0);
    }
    countTriangles(state, scene);
}

BENCHMARK_CAPTURE(tunnelOf60m, ice, RockSurface::Ice)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(tunnelOf60m, brick, RockSurface::Brick)->Apply(inMilliseconds);
BENCHMARK(ivyOf50Plants)->Apply(inMilliseconds);

} // namespace
} // namespace camelback
