#include "core/scene/queue/plan_queue_house.h"
#include "core/scene/queue/queue_models.h"
#include "core/scene/theming/blockout.h"
#include "core/scene/theming/overgrowth.h"
#include "core/scene/theming/surfaces.h"
#include "tests/core/scene/theming/themed_site.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

/// Boxes standing on a slab whose top is at 0.
TriangleMesh yardWith(std::vector<RockBox> boxes) {
    boxes.push_back({{0.0, -1.0, 0.0}, {80.0, 1.0, 80.0}});
    TriangleMesh yard;
    for (const RockBox& box : boxes) {
        const TriangleMesh mesh = roughShapeOf(box).mesh;
        const auto first = static_cast<std::uint32_t>(yard.points.size());
        yard.points.insert(yard.points.end(), mesh.points.begin(), mesh.points.end());
        for (const auto& [a, b, c] : mesh.triangles) {
            yard.triangles.push_back({first + a, first + b, first + c});
        }
    }
    return yard;
}

IvyPlant ivyOn(const TriangleTree& surfaces, const IvySeed& seed, std::uint64_t stream,
               const ThemingSettings& settings = {}) {
    return growIvy(seed, {surfaces, [](const Vec3&) { return false; }}, settings, stream);
}

double shareOfNodes(const IvyPlant& plant, const std::function<bool(const IvyNode&)>& counts) {
    double all = 0.0;
    double counted = 0.0;
    for (const IvyStem& stem : plant.stems) {
        all += static_cast<double>(stem.size());
        counted += static_cast<double>(std::ranges::count_if(stem, counts));
    }
    return counted / all;
}

void expectHugs(const IvyPlant& plant, const TriangleTree& surfaces) {
    ASSERT_GT(plant.stems.size(), 3U);
    for (const IvyStem& stem : plant.stems) {
        for (std::size_t end = 1; end < stem.size(); ++end) {
            const Vec3 run = stem[end].position - stem[end - 1].position;
            ASSERT_TRUE(surfaces.nearest(stem[end].position, ivyRadius + 1e-9));
            ASSERT_FALSE(surfaces.cast({stem[end - 1].position, normalize(run)}, length(run)));
        }
    }
}

const RockBox tallWall{{}, {30.0, 20.0, 0.2}};
const IvySeed footOfWall{{0.0, 0.3, 0.1}, {0.0, 0.0, 1.0}};

TEST(Ivy, StaysWithinItsRadiusOfTheSurfaceAndNeverPassesThrough) {
    const TriangleTree yard(
        yardWith({{{}, {3.0, 2.5, 0.2}}, {{1.0, 0.0, 1.0}, {0.4, 6.0, 2.0}, 25.0}}));
    const TriangleTree rock(
        rockOf(buildRockwork({.boxes = {{clearing}}}, {}, sampleThemingSite())));
    for (std::uint64_t stream = 0; stream < 20; ++stream) {
        SCOPED_TRACE(stream);
        expectHugs(ivyOn(yard, footOfWall, stream), yard);
        expectHugs(ivyOn(rock, {clearing + Vec3(0.0, 2.0, 5.0)}, stream), rock);
    }
}

TEST(Ivy, HeadsUpwardOnAWall) {
    const IvyPlant plant = ivyOn(TriangleTree(yardWith({tallWall})), footOfWall, 1);
    for (std::size_t stem = 0; stem < 3; ++stem) {
        EXPECT_GT(plant.stems.at(stem).back().position.y, 0.5 * ThemingSettings{}.ivyReach);
    }
}

TEST(Ivy, SeeksAWallFromTheGroundAndTurnsTheInnerCorner) {
    const TriangleTree yard(yardWith({tallWall}));
    for (std::uint64_t stream = 0; stream < 10; ++stream) {
        const IvyPlant plant = ivyOn(yard, {{0.0, 0.0, 3.0}}, stream);
        EXPECT_GT(shareOfNodes(plant, [](const IvyNode& node) { return node.position.y > 0.5; }),
                  0.4);
    }
}

TEST(Ivy, GoesRoundOuterCorners) {
    const IvyPlant plant = ivyOn(TriangleTree(yardWith({{{}, {0.6, 20.0, 0.2}}})), footOfWall, 1);
    EXPECT_GT(shareOfNodes(plant, [](const IvyNode& node) { return node.normal.z < -0.9; }), 0.1);
}

TEST(Ivy, TurnsBackUnderAnOverhang) {
    const TriangleTree yard(yardWith({tallWall, {{0.0, 3.0, 0.0}, {30.0, 0.5, 20.0}}}));
    const IvyPlant plant = ivyOn(yard, footOfWall, 1);
    EXPECT_GT(shareOfNodes(plant, [](const IvyNode& node) { return node.normal.y < -0.9; }), 0.0);
    EXPECT_EQ(shareOfNodes(plant,
                           [](const IvyNode& node) {
                               return node.position.y > 2.5 && node.position.z > 1.0;
                           }),
              0.0);
}

TEST(Ivy, BranchesAsMuchAsItIsSetTo) {
    const TriangleTree yard(yardWith({tallWall}));
    EXPECT_EQ(ivyOn(yard, footOfWall, 1, {.ivyBranching = 0.0}).stems.size(), 3U);
    EXPECT_GT(ivyOn(yard, footOfWall, 1, {.ivyBranching = 1.0}).stems.size(), 60U);
}

TEST(Ivy, StaysOutsideTheQueueHouse) {
    const ThemingSite& site = sampleThemingSite();
    const QueueHouse house =
        planQueueHouse({.rooms = 1}, {clearing}, site.ground, Claims(site.ground.park()), nullptr)
            .value();
    const Scene walls = buildQueueModels(house, site.ground, {}, {}, {});
    const QueueRoom& room = house.rooms.front();
    std::vector<IvySeed> seeds;
    for (const double along : {2.0, 3.0, 4.0, 5.0}) {
        seeds.push_back(
            {atHeight(room.at(along, 0.0), house.level + 0.5), atHeight(room.outward, 0.0)});
    }
    const auto shareIndoors = [&](const QueueHouse* known) {
        double share = 0.0;
        for (const IvyPlant& plant : growAllIvy(seeds, {}, site, walls, known)) {
            EXPECT_GT(plant.stems.size(), 3U);
            share += shareOfNodes(plant, [&](const IvyNode& node) {
                return node.position.y < house.level + ceilingHeight &&
                       depthInside(room.outline(), inPlan(node.position)) > 0.0;
            });
        }
        return share;
    };
    ASSERT_GT(shareIndoors(nullptr), 0.0);
    EXPECT_EQ(shareIndoors(&house), 0.0);
}

TEST(Ivy, GrowsFromBareWithoutMovingAndKeepsOutOfTheEnvelope) {
    const ThemingSite& site = sampleThemingSite();
    const ThemingSettings settings{.cell = 0.6, .leafSize = 0.6};
    const Pose heart = site.space->path().at(490.0).pose();
    const Rockwork rock =
        buildRockwork({.boxes = {{heart.position - 6.0 * worldUp, Vec3(12.0)}}}, settings, site);
    const auto wall = pickClimbable(
        rock.scene, {heart.position + heart.frame.front * 15.0 + heart.frame.right() * 4.0,
                     -heart.frame.front});
    ASSERT_TRUE(wall);
    const IvyPlants ivy = growAllIvy(std::vector<IvySeed>{{wall->position, wall->normal}}, settings,
                                     site, rock.scene);
    const auto grownTo = [&](double growth) {
        return buildOvergrowth(ivy, {}, settings, site, growth);
    };

    EXPECT_THAT(grownTo(0.0), testing::IsEmpty());
    const Scene full = grownTo(1.0);
    const std::vector<Instance> young = modelNamed(grownTo(0.4), "ivy-leaves").instances;
    const std::vector<Instance> old = modelNamed(full, "ivy-leaves").instances;
    ASSERT_GT(young.size(), 20U);
    EXPECT_GT(old.size(), 2 * young.size());
    EXPECT_EQ(old.front().position, young.front().position);
    EXPECT_FALSE(modelNamed(full, "ivy-stems").mesh->indices.empty());
    EXPECT_EQ(modelNamed(full, "theming-fern").instances.size(), 1U);
    EXPECT_EQ(trianglesInEnvelope(full), 0);
}

} // namespace
} // namespace camelback
