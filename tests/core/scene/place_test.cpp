#include "core/physics/ride.h"
#include "core/scene/land/contact_shade.h"
#include "core/scene/land/water_model.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"
#include "core/scene/park/fences.h"
#include "core/scene/park/path_covers.h"
#include "core/scene/park/path_finder.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

constexpr PlanBox placePark{{-150.0, -110.0}, {150.0, 110.0}};

RideSpace spaceOfStraight(const Vec3& from, const Vec3& to) {
    return {simulate(straightTrack(from, to, 30.0), {}).rails, {}, TrackStyle::BoxSpine, 1.2, {}};
}

TEST(Water, APondIsDugOutAndHeldByItsBanksOnASlope) {
    const Terrain hills = buildLandscape({.relief = 12.0});
    const Polygon outline = cornersOf({{10.0, 10.0}, {60.0, 45.0}});
    const Waters ponds = pondsOf(
        {.lowKeepOuts = {{outline, 2.0, true}, {cornersOf({{-60.0, 0.0}, {-20.0, 30.0}}), 2.0}}},
        hills);
    ASSERT_EQ(ponds.size(), 1U);
    const Ground ground(hills, placePark, {}, ponds);
    EXPECT_LT(ground.heightAt({35.0, 27.0}), ponds[0].level - 1.0);
    for (int step = 0; step < 40; ++step) {
        const Vec2 place = mix(outline[step / 10], outline[(step / 10 + 1) % 4], step % 10 / 10.0);
        EXPECT_GT(ground.heightAt(place), ponds[0].level) << step;
    }
    const Scene water = buildWaterModels(ground, {});
    for (const Vertex& vertex : water.at(0)->mesh->vertices) {
        ASSERT_FLOAT_EQ(vertex.position.y, static_cast<float>(ponds[0].level));
    }
}

TEST(Water, ABasinFillsAsAskedButStaysBelowTheRide) {
    LandscapeSettings landscape{.basins = 1};
    const Terrain terrain = buildLandscape(landscape);
    const Vec2 centre = basinsOf(landscape).at(0).centre;
    const WaterBody lake = lakesOf(landscape, terrain, {}).at(0);
    EXPECT_GT(lake.level, terrain.heightAt(centre) + 1.0);
    for (const Vec2& corner : lake.outline) {
        EXPECT_GT(terrain.heightAt(corner), lake.level);
    }
    const std::array lowTrack{atHeight(centre, lake.level)};
    EXPECT_LT(lakesOf(landscape, terrain, lowTrack).at(0).level, lake.level - 0.4);
    landscape.basinWater = 0.0;
    EXPECT_TRUE(lakesOf(landscape, terrain, {}).empty());
}

TEST(Fences, CloseRoundLowTrackAndLeaveHighTrackOpen) {
    const Ground ground(flatTerrain(), placePark, {});
    const RideSpace space = spaceOfStraight({0.0, 2.0, 0.0}, {120.0, 14.0, 0.0});
    const std::vector<FencePanel> panels =
        planFences(groundNearLowTrack(space, ground, {}), Claims(placePark), space, ground);
    Polygon posts;
    for (const FencePanel& panel : panels) {
        posts.insert(posts.end(), {inPlan(panel.from), inPlan(panel.to)});
    }
    for (const Vec2& post : posts) {
        EXPECT_GE(std::ranges::count_if(
                      posts, [&](const Vec2& other) { return distance(post, other) < 0.06; }),
                  2)
            << "a loose end";
        EXPECT_GT(distanceToSegment(post, {0.0, 0.0}, {30.0, 0.0}), 3.5);
    }
    const PlanBox fenced = boundsOf(posts);
    EXPECT_LT(fenced.min.x, -3.0);
    EXPECT_NEAR(fenced.max.x, 40.0, 10.0);
}

TEST(PathsUnderTrack, GoRoundIfTheyCanAndAreCoveredIfNot) {
    const Ground ground(flatTerrain(), placePark, {});
    const auto coversOfWayPast = [&](double reach) {
        const RideSpace space = spaceOfStraight({0.0, 12.0, -reach}, {0.0, 12.0, reach});
        Placer placer{ground, &space.envelope(), Claims(placePark)};
        const Claims under = groundUnderRide(space, ground, 5.0);
        const Path way{
            PathFinder(placer, 4.0, 1, &under).pave({-60.0, 0.0}, {60.0, 0.0}).value().front(),
            4.0};
        return coverPaths(placer, {way}, space);
    };
    EXPECT_TRUE(coversOfWayPast(30.0).empty());
    const std::vector<PathCover> covers = coversOfWayPast(140.0);
    ASSERT_GE(covers.size(), 3U);
    EXPECT_LT(covers.front().foot.position.x * covers.back().foot.position.x, -9.0)
        << "from well to one side to the other";
}

TEST(ContactShade, DarkensTheGroundOnlyNearWhatTouchesIt) {
    const Ground ground(flatTerrain(), placePark, {});
    MeshBuilder hut;
    hut.addBox({-2.0, 0.0, -2.0}, {2.0, 4.0, 2.0});
    Scene scene;
    addParkModel(scene, "huts", {instanceAt({{20.0, 0.0, 0.0}}), instanceAt({{-20.0, 9.0, 0.0}})},
                 hut.take());
    const ContactShade map = contactShadeOf(ground, scene, {});
    const auto lightAt = [&map](double x) {
        const glm::ivec2 texel((Vec2(x, 0.0) - map.area.min) / map.area.size() *
                               static_cast<double>(map.side));
        return map.light.at(static_cast<std::size_t>(texel.y) * map.side + texel.x);
    };
    EXPECT_LT(lightAt(22.2), lightAt(23.0));
    EXPECT_LT(lightAt(23.0), ContactShade::open);
    EXPECT_EQ(lightAt(26.0), ContactShade::open);
    EXPECT_EQ(lightAt(-20.0), ContactShade::open) << "under the one in the air";
}

} // namespace
} // namespace camelback
