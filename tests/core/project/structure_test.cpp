#include "core/project/parameters.h"
#include "core/project/pipeline.h"
#include "core/project/project_json.h"
#include "core/project/track_edits.h"
#include "core/structure/structure.h"
#include "tests/core/project/tuning_support.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

TEST(ProjectStructure, KeepsItsEditsAndCatalogueThroughSavingAndLeavesThemOutOtherwise) {
    Project project{.track = sampleCircuit()};
    EXPECT_THAT(projectToJson(project),
                testing::Not(testing::ContainsRegex("\"(supports|steel_catalogue)\"")));
    project.supportEdits = {{40.0, 200.5}, {{100.0, 112.0}}};
    project.settings.structure.catalogue = {{{508.0, 12.5}}, {20.0}};
    EXPECT_EQ(projectFromJson(projectToJson(project)), project);

    project.supportEdits.locked.push_back(9000.0);
    EXPECT_THAT(errorFrom([&] { projectFromJson(projectToJson(project)); }),
                testing::HasSubstr("supports.locked_m[2]"));
}

TEST(ProjectStructure, HasLockedSupportsGoWithTheTrackAndForgetsThemWithIt) {
    Project project{.track = sampleCircuit()};
    project.supportEdits.lock(500.0);
    const Vec3 place = pathOf(project).at(500.0).position;
    movePoints(project, {editPointsOf(project, pathOf(project)).size() / 2}, {0.0, 8.0, 0.0}, 30.0);
    EXPECT_NE(project.supportEdits.locked.at(0), 500.0);
    EXPECT_NEAR(distance(pathOf(project).at(project.supportEdits.locked[0]).position, place), 0.0,
                0.01);
    EXPECT_TRUE(withTrack(project, sampleCircuit()).supportEdits.empty());
}

TEST(ProjectStructure, IsSizedAgainForALoadButNotForAPrice) {
    Project project{.track = straightTrack({0.0, 25.0, 0.0}, {90.0, 22.0, 0.0}, 12.0)};
    project.settings.park.margin = 30.0;
    const Derived before = derive(project, Stage::Scenery);
    applyAssignment(project.settings, "price.track_per_t=1");
    EXPECT_EQ(derive(project, Stage::Scenery, before).structure, before.structure);
    applyAssignment(project.settings, "structure.storm_kpa=4");
    EXPECT_GT(structureOf(derive(project, Stage::Ride, before))->quantities.supportSteel,
              before.structure->quantities.supportSteel);
}

TEST(ProjectStructure, PassesEveryMemberOfTallAndHeavyRidesAtARealWeight) {
    for (const Preset preset : {Preset::Hyper, Preset::Inverted, Preset::Wing, Preset::Dive}) {
        for (const int seed : {4, 7}) {
            SCOPED_TRACE(std::string(nameOf(presetNames, preset)) + " " + std::to_string(seed));
            const Derived derived = derive(presetRide(preset, seed), Stage::Ride);
            const std::shared_ptr<const Structure> structure = structureOf(derived);
            EXPECT_LE(structure->analysis.value().use.highest(), 1.0);
            EXPECT_NEAR(structure->quantities.steel() / derived.ride->path().length(), 1100.0,
                        500.0);
        }
    }
}

} // namespace
} // namespace camelback
