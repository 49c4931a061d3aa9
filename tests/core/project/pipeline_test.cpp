#include "core/math/parallel.h"
#include "core/project/parameters.h"
#include "core/project/pipeline.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

#include <set>

namespace camelback {
namespace {

Project pipelineProject() {
    Project project{.track = sampleCircuit()};
    project.settings.landscape.relief = 1.0;
    project.settings.park.margin = 60.0;
    project.settings.park.queueHouse.rooms = 2;
    return project;
}

std::set<Part> partsIn(const Scene& scene) {
    std::set<Part> parts;
    for (const auto& model : scene) {
        parts.insert(model->part);
    }
    return parts;
}

/// The models of `after` that are not the very same as one of `before`.
Scene rebuiltModels(const Derived& before, const Derived& after) {
    const Scene kept = before.wholeScene();
    Scene scene = after.wholeScene();
    std::erase_if(scene, [&](const auto& model) { return std::ranges::count(kept, model) > 0; });
    return scene;
}

template <typename Item>
std::string_view bytesOf(const std::vector<Item>& items) {
    return {reinterpret_cast<const char*>(items.data()), items.size() * sizeof(Item)};
}

bool sameScenes(const Scene& first, const Scene& second) {
    return std::ranges::equal(first, second, [](const auto& a, const auto& b) {
        return a->name == b->name && a->material.colour == b->material.colour &&
               bytesOf(a->mesh->vertices) == bytesOf(b->mesh->vertices) &&
               bytesOf(a->instances) == bytesOf(b->instances);
    });
}

bool hasFinding(const Derived& derived, Rule rule) {
    return std::ranges::count(*derived.findings, rule, &Finding::rule) > 0;
}

TEST(Pipeline, EachStageAddsToTheOneBefore) {
    const Derived ride = derive(pipelineProject(), Stage::Ride);
    EXPECT_NEAR(ride.statistics.length, ride.ride->path().length(), 1e-9);
    EXPECT_EQ(partsIn(ride.wholeScene()), (std::set{Part::Track, Part::Train}));
    EXPECT_EQ(ride.findings, nullptr);

    const Derived checks = derive(ride.project, Stage::Checks, ride);
    EXPECT_NE(checks.findings, nullptr);
    EXPECT_TRUE(checks.scenery.empty());

    const Derived scenery = derive(ride.project, Stage::Scenery, checks);
    EXPECT_EQ(partsIn(scenery.wholeScene()).size(), partNames.size());
    EXPECT_EQ(scenery.ride, ride.ride);
    EXPECT_EQ(scenery.trackScene, ride.trackScene);
}

TEST(Pipeline, RebuildsOnlyWhatASettingTouches) {
    const Derived before = derive(pipelineProject(), Stage::Scenery);
    const auto partsRebuiltBy = [&](std::string_view assignment) {
        Project project = before.project;
        applyAssignment(project.settings, assignment);
        const Derived after = derive(project, Stage::Scenery, before);
        EXPECT_EQ(after.ride, before.ride);
        return partsIn(rebuiltModels(before, after));
    };
    EXPECT_EQ(partsRebuiltBy("height_m=40"), std::set<Part>{});
    EXPECT_EQ(partsRebuiltBy("theming.growth=0.9"), std::set{Part::Park});
    EXPECT_EQ(partsRebuiltBy("park.houses=3"), (std::set{Part::Terrain, Part::Park}));
    EXPECT_FALSE(partsRebuiltBy("style.track_colour=#102030").contains(Part::Park));
}

TEST(Pipeline, GivesTheSameAfterAnyChangeAsFromNothing) {
    Derived derived = derive(pipelineProject(), Stage::Scenery);
    for (const char* assignment :
         {"terrain.relief_m=14", "style.track=wooden", "train.hung=true", "train.cars=4",
          "style.gauge_m=1", "queue.rooms=3", "queue.wall_colour=#804020", "park.temperature_c=-1",
          "park.margin_m=50", "site.width_m=90", "terrain.lower_for_track=false"}) {
        Project project = derived.project;
        applyAssignment(project.settings, assignment);
        // A drag derives the first stage alone before the scenery catches up.
        derived = derive(project, Stage::Scenery, derive(project, Stage::Ride, derived));
        Derived fresh;
        withThreads(1, [&] { fresh = derive(project, Stage::Scenery); });
        EXPECT_TRUE(sameScenes(derived.wholeScene(), fresh.wholeScene())) << assignment;
        EXPECT_EQ(*derived.findings, *fresh.findings) << assignment;
    }
}

TEST(Pipeline, KeepsOldSceneryUntilThatStageRunsAgain) {
    const Derived before = derive(pipelineProject(), Stage::Scenery);
    Project project = before.project;
    project.track = straightTrack({0.0, 9.0, 0.0}, {90.0, 5.0, 0.0}, 10.0);
    const Derived dragged = derive(project, Stage::Ride, before);
    EXPECT_NE(dragged.trackScene, before.trackScene);
    EXPECT_EQ(dragged.scenery, before.scenery);
    EXPECT_FALSE(partsIn(derive(project, Stage::Scenery, dragged).scenery).contains(Part::Station));
}

TEST(Pipeline, GivesAProjectWithoutATrackItsLandAndPark) {
    const Derived withTrack = derive(pipelineProject(), Stage::Scenery);
    const Derived derived = derive({}, Stage::Scenery, withTrack);
    EXPECT_EQ(derived.ride, nullptr);
    EXPECT_TRUE(derived.findings->empty());
    EXPECT_EQ(partsIn(derived.wholeScene()), (std::set{Part::Terrain, Part::Park}));
}

TEST(Pipeline, LowersImportedGroundForTheTrackUnlessToldNotTo) {
    Project project = pipelineProject();
    project.survey.terrain = flatTerrain(6.0);
    const Derived lowered = derive(project, Stage::Scenery);
    EXPECT_FALSE(hasFinding(lowered, Rule::GroundClearance));
    EXPECT_FALSE(hasFinding(lowered, Rule::SupportClearance));
    EXPECT_EQ(lowered.site.terrain->heightAt({0.0, -150.0}), 6.0);
    project.settings.landscape.lowerForTrack = false;
    EXPECT_TRUE(hasFinding(derive(project, Stage::Checks), Rule::GroundClearance));
}

TEST(Pipeline, DrawsObstaclesAndPlacesNothingInThem) {
    Project project = pipelineProject();
    const TriangleMesh slab{{{-40.0, -1.0, -80.0},
                             {-40.0, -1.0, -50.0},
                             {60.0, -1.0, -50.0},
                             {-40.0, 4.0, -80.0},
                             {-40.0, 4.0, -50.0},
                             {60.0, 4.0, -50.0}},
                            {{0, 2, 1}, {3, 4, 5}}};
    project.survey.obstacles = {{"Slab", slab}};
    const Polygon outline{{-40.0, -80.0}, {-40.0, -50.0}, {60.0, -50.0}};
    const Scene scene = derive(project, Stage::Scenery).scenery;
    EXPECT_EQ(std::ranges::count(scene, "obstacles", &Model::name), 1);
    for (const auto& model : scene) {
        for (const Instance& instance : model->instances) {
            ASSERT_LT(depthInside(outline, inPlan(instance.position)), 0.0) << model->name;
        }
    }
}

TEST(Pipeline, StopsWhenCancelled) {
    int checks = 0;
    EXPECT_THROW(derive(pipelineProject(), Stage::Scenery, {}, {[&] { return ++checks > 10; }}),
                 Cancelled);
}

} // namespace
} // namespace camelback
