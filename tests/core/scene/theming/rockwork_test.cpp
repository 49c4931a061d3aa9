#include "core/math/parallel.h"
#include "core/math/triangle_tree.h"
#include "core/scene/materials.h"
#include "core/scene/models.h"
#include "core/scene/theming/overgrowth.h"
#include "tests/core/scene/theming/themed_site.h"

#include <gmock/gmock.h>

#include <map>

namespace camelback {
namespace {

/// Low, and nearly level.
constexpr Range valleySpan{470.0, 510.0};

Rockwork rockworkOf(const Theming& theming, const ThemingSettings& settings = {.cell = 0.6}) {
    return buildRockwork(theming, settings, sampleThemingSite());
}

const Rockwork& iceCave() {
    static const Rockwork cave = rockworkOf({.tunnels = {{valleySpan, RockSurface::Ice}}});
    return cave;
}

Vec3 heartAt(double distance) {
    return sampleThemingSite().space->path().at(distance).position;
}

Vec3 tipOf(const Instance& hanging) {
    return placed(hanging, glm::vec3(0.0F, -1.0F, 0.0F));
}

TEST(Rockwork, IsWatertightAndClearOfTheEnvelopeForAnySeed) {
    for (int seed = 1; seed <= 6; ++seed) {
        SCOPED_TRACE(seed);
        Random random(static_cast<std::uint64_t>(seed));
        const double from = random.uniform(0.0, 600.0);
        const auto surface = static_cast<RockSurface>(seed % 5);
        const Theming theming{
            .tunnels = {{{from, from + 25.0}, surface, seed % 2 == 0}},
            .boxes = {{heartAt(from + 33.0) - 7.0 * worldUp, Vec3(12.0), 20.0 * seed, surface}}};
        const ThemingSettings settings{
            .seed = seed, .roughness = 0.4 * seed, .cell = 0.4 + 0.15 * seed};
        const Rockwork rockwork = rockworkOf(theming, settings);

        EXPECT_TRUE(isWatertight(rockOf(rockwork)));
        EXPECT_GT(volumeOf(rockOf(rockwork)), 1000.0);
        EXPECT_EQ(trianglesInEnvelope(rockwork.scene), 0);
        EXPECT_EQ(trianglesInEnvelope(
                      buildOvergrowth({}, rockwork.plants, settings, sampleThemingSite(), 1.0)),
                  0);
    }
}

TEST(Rockwork, RoofsTheMarkedSpanAndNoMore) {
    const TriangleTree rock(rockOf(iceCave()));
    for (double at = valleySpan.from + 4.0; at < valleySpan.to - 4.0; at += 2.0) {
        EXPECT_TRUE(rock.cast({heartAt(at), worldUp}, 8.0)) << at;
    }
    EXPECT_FALSE(rock.cast({heartAt(valleySpan.from - 12.0), worldUp}, 99.0));
    EXPECT_FALSE(rock.cast({heartAt(valleySpan.to + 12.0), worldUp}, 99.0));
}

TEST(Rockwork, IsTheSameWithAnyNumberOfThreadsAndDiffersBySeed) {
    const Theming theming{.boxes = {{clearing}}};
    TriangleMesh alone;
    withThreads(1, [&] { alone = rockOf(rockworkOf(theming)); });
    EXPECT_TRUE(rockOf(rockworkOf(theming)) == alone);
    EXPECT_FALSE(rockOf(rockworkOf(theming, {.seed = 2, .cell = 0.6})) == alone);
}

TEST(Rockwork, RoughensWallsButKeepsFloorsAndProportions) {
    const ThemingSettings settings{.roughness = 1.0};
    const TriangleMesh mesh =
        rockOf(rockworkOf({.boxes = {{clearing, {20.0, 8.0, 12.0}}}}, settings));
    const TriangleTree rock(mesh);
    double wallMove = 0.0;
    double floorMove = 0.0;
    for (double x = -8.0; x <= 8.0; x += 0.5) {
        const double toWall =
            rock.cast({clearing + Vec3(x, 4.0, 0.0), {0.0, 0.0, 1.0}}, 20.0)->distance;
        const double toFloor = rock.cast({clearing + Vec3(x, 4.0, 0.0), worldUp}, 20.0)->distance;
        wallMove = std::max(wallMove, std::abs(toWall - 6.0));
        floorMove = std::max(floorMove, std::abs(toFloor - 4.0));
    }
    EXPECT_GT(wallMove, 0.4);
    EXPECT_LE(wallMove, settings.roughness);
    EXPECT_LT(floorMove, 0.15);
    EXPECT_NEAR(volumeOf(mesh) / (20.0 * 8.0 * 12.0), 1.0, 0.12);
}

TEST(Rockwork, GrowsIciclesAtTheColdEndOfAGradientAndPlantsAtTheWarmEnd) {
    const Rockwork cave = rockworkOf({.tunnels = {{valleySpan}}}, {.cell = 0.6, .gradientC = 70.0});
    const TrackPath& path = sampleThemingSite().space->path();
    const Model icicles = modelNamed(cave.scene, "icicles");
    const Model plants = modelNamed(cave.scene, "hanging-plants");
    EXPECT_GT(icicles.instances.size(), 50U);
    EXPECT_GT(plants.instances.size(), 50U);
    for (const Instance& icicle : icicles.instances) {
        ASSERT_LT(path.nearestDistance(icicle.position), valleySpan.middle());
    }
    for (const Instance& plant : plants.instances) {
        ASSERT_GT(path.nearestDistance(plant.position), valleySpan.middle());
    }
}

TEST(Rockwork, MakesIciclesLongestWhereTheyStandThickest) {
    const std::vector<Instance> icicles = modelNamed(iceCave().scene, "icicles").instances;
    std::multimap<long, double> lengthByNeighbours;
    for (const Instance& icicle : icicles) {
        const long neighbours = std::ranges::count_if(icicles, [&](const Instance& other) {
            return distance(other.position, icicle.position) < 1.0F;
        });
        lengthByNeighbours.emplace(neighbours, icicle.yAxis.y);
    }
    const std::size_t quarter = icicles.size() / 4;
    ASSERT_GT(quarter, 50U);
    double atEdges = 0.0;
    double inMiddles = 0.0;
    auto sparse = lengthByNeighbours.begin();
    auto dense = lengthByNeighbours.rbegin();
    for (std::size_t index = 0; index < quarter; ++index) {
        atEdges += (sparse++)->second;
        inMiddles += (dense++)->second;
    }
    EXPECT_GT(inMiddles, 1.25 * atEdges);
}

TEST(Rockwork, KeepsTheWalkwayFreeAndTreadsFootprintsInItsSnow) {
    const Rockwork cave = rockworkOf({.tunnels = {{valleySpan, RockSurface::Ice}}},
                                     {.cell = 0.6, .icicleLength = 8.0});
    const std::vector<Vec3>& way = cave.routes.at(0).points;
    const auto inTheWay = [&](const Vec3& point) {
        return std::ranges::any_of(way, [&](const Vec3& floor) {
            return distance(inPlan(point), inPlan(floor)) < 0.6 &&
                   Range{-0.3, 2.1}.contains(point.y - floor.y);
        });
    };
    for (const Instance& icicle : modelNamed(cave.scene, "icicles").instances) {
        ASSERT_FALSE(inTheWay(tipOf(icicle)));
    }
    ASSERT_FALSE(cave.plants.empty());
    for (const Plant& plant : cave.plants) {
        ASSERT_FALSE(inTheWay(plant.instance.position));
    }
    const TriangleTree rock(rockOf(cave));
    for (const Vec3& floor : way) {
        ASSERT_FALSE(rock.cast({floor + 0.3 * worldUp, worldUp}, 1.8));
    }
    EXPECT_GT(modelNamed(cave.scene, "footprints").instances.size(), 40U);
    EXPECT_THAT(modelNamed(rockworkOf({.tunnels = {{valleySpan}}}).scene, "footprints").instances,
                testing::IsEmpty());
}

TEST(Rockwork, CutsADrawnRouteThroughABox) {
    const Vec3 east(1.0, 0.0, 0.0);
    const Ray walker{clearing - 9.0 * east + worldUp, east};
    Theming theming{.boxes = {{clearing}}};
    EXPECT_TRUE(TriangleTree(rockOf(rockworkOf(theming))).cast(walker, 18.0));
    theming.routes = {{{clearing - 9.0 * east, clearing + 9.0 * east}}};
    EXPECT_FALSE(TriangleTree(rockOf(rockworkOf(theming))).cast(walker, 18.0));
}

TEST(Rockwork, BakesShadeAndSnowIntoItsColours) {
    const Model model = modelNamed(iceCave().scene, "rockwork");
    const TriangleMesh mesh = rockOf(iceCave());
    const TriangleTree rock(mesh);
    const auto colourSeenFrom = [&](const Vec3& eye) {
        return model.mesh->vertices[mesh.triangles[rock.cast({eye, -worldUp}, 99.0)->triangle][0]]
            .colour;
    };
    const Colour inside = colourSeenFrom(iceCave().routes.at(0).points.at(16) + worldUp);
    const auto brightest = std::ranges::max(model.mesh->vertices, {},
                                            [](const Vertex& vertex) { return vertex.colour.red; });
    EXPECT_NEAR(brightest.colour.red, snowWhite.red, 5);
    const double shadeOnSnowInside = static_cast<double>(inside.red) / snowWhite.red;
    EXPECT_GT(shadeOnSnowInside, 0.6);
    EXPECT_LT(shadeOnSnowInside, 0.9);
}

TEST(Rockwork, LaysBricksInRunningBond) {
    const RockBox wall{clearing, {6.0, 4.0, 2.0}, 0.0, RockSurface::Brick};
    const std::vector<Instance> bricks =
        modelNamed(rockworkOf({.boxes = {wall}}, {}).scene, "bricks").instances;
    std::map<long, std::vector<double>> courses;
    double covered = 0.0;
    for (const Instance& brick : bricks) {
        if (brick.zAxis.z > 0.0F) {
            covered += length(brick.xAxis) * length(brick.yAxis);
            EXPECT_LT(std::abs(brick.position.x) + 0.5 * length(brick.xAxis), 3.05);
            if (std::abs(brick.position.x) < 2.0F) {
                courses[std::lround(brick.position.y / 0.2 - 0.5)].push_back(brick.position.x);
            }
        }
    }
    EXPECT_GT(covered, 0.7 * 6.0 * 4.0); // the rest is mortar
    for (long course = 2; course < 18; ++course) {
        const double shift = courses.at(course).front() - courses.at(course + 1).front();
        EXPECT_NEAR(std::abs(std::remainder(shift, 0.48)), 0.24, 0.001) << course;
    }
}

TEST(Rockwork, LeavesOutTunnelsWithoutATrack) {
    const ThemingSite site{sampleThemingSite().ground};
    EXPECT_THAT(buildRockwork({.tunnels = {{valleySpan}}}, {}, site).scene, testing::IsEmpty());
}

} // namespace
} // namespace camelback
