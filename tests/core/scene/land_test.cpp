#include "core/scene/land/ground_model.h"
#include "core/scene/land/placer.h"
#include "core/site/landscape.h"

#include <gtest/gtest.h>

#include <set>

namespace camelback {
namespace {

constexpr PlanBox landPark{{-200.0, -150.0}, {200.0, 150.0}};

TEST(Ground, FollowsTheTerrainNearTheRide) {
    const Terrain terrain = buildLandscape({.relief = 30.0, .craters = 4});
    const std::vector<Vec2> ride{{-60.0, 0.0}, {0.0, 0.0}, {60.0, 0.0}};
    const Ground ground(terrain, landPark, ride);
    scatter({{-60.0, -20.0}, {60.0, 20.0}}, 3.0, 1, [&](const Vec2& place, Random&) {
        EXPECT_NEAR(ground.heightAt(place), terrain.heightAt(place), 0.15);
    });
}

TEST(Ground, HasNoCracksAndItsOnlyEdgeIsKilometresAway) {
    const TriangleMesh mesh = Ground(buildLandscape({.relief = 30.0}), landPark, {}).mesh();
    std::set<std::pair<std::uint32_t, std::uint32_t>> unmatched;
    for (const auto& [a, b, c] : mesh.triangles) {
        for (const auto& [from, to] : {std::pair(a, b), std::pair(b, c), std::pair(c, a)}) {
            if (unmatched.erase({to, from}) == 0) {
                unmatched.emplace(from, to);
            }
        }
    }
    ASSERT_FALSE(unmatched.empty());
    for (const auto& [from, to] : unmatched) {
        EXPECT_GT(length(inPlan(mesh.points[from])), 4000.0);
    }
}

TEST(Ground, IsGreenOnTheLevelGreyOnCliffsAndWhiteInTheCold) {
    const Soil mild{{}, Claims(landPark)};
    const Colour level = groundColourAt(mild, {}, worldUp);
    EXPECT_GT(level.green, level.blue + 40);
    const Colour cliff = groundColourAt(mild, {}, normalize(Vec3(1.0, 0.6, 0.0)));
    EXPECT_LT(cliff.green, cliff.blue + 20);
    const Soil frozen{{.settings = {.temperature = -10.0}}, Claims(landPark)};
    EXPECT_GT(groundColourAt(frozen, {}, worldUp).blue, 190);
}

TEST(Climate, RunsFromSnowToMossAlongItsGradient) {
    const Climate climate{
        .settings = {.temperature = 12.0, .gradient = 10.0, .gradientHeadingDeg = 90.0}};
    EXPECT_EQ(snowCover(climate.temperatureAt({0.0, 0.0, -200.0})), 1.0);
    EXPECT_EQ(snowCover(climate.temperatureAt({})) + mossCover(climate.temperatureAt({})), 0.0);
    EXPECT_EQ(mossCover(climate.temperatureAt({0.0, 0.0, 200.0})), 1.0);
    EXPECT_NEAR(climate.temperatureAt({0.0, 100.0, 0.0}), climate.temperatureAt({}) - 4.0, 1e-9);
}

TEST(Soil, IsLoweredByPathsAndSnow) {
    const Vec3 point{31.0, 0.0, 7.0};
    Soil soil{{}, Claims(landPark)};
    const double open = soil.valueAt(point);
    ASSERT_GT(open, 0.0);
    soil.builtOn.add(Claim{{33.0, 7.0}, 1.0});
    const double besidePath = soil.valueAt(point);
    EXPECT_LT(besidePath, 0.5 * open);
    soil.climate.settings.temperature = -10.0;
    EXPECT_LT(soil.valueAt(point), 0.5 * besidePath);
}

TEST(Claims, TakeOnlyTheirOwnHeightsEvenBeyondTheBounds) {
    Claims claims(landPark);
    claims.add(Capsule{{500.0, 0.0, 0.0}, {520.0, 20.0, 0.0}, 0.5});
    EXPECT_FALSE(claims.isFree(Claim{{510.0, 0.0}, 0.5, {0.0, 12.0}}));
    EXPECT_TRUE(claims.isFree(Claim{{510.0, 0.0}, 0.5, {0.0, 6.0}}));
    EXPECT_TRUE(claims.isFree(Claim{{510.0, 3.0}, 0.5}));
}

TEST(Claims, CoverOutlinesAndMeshes) {
    Claims claims(landPark);
    claims.add(cornersOf({{0.0, 0.0}, {40.0, 10.0}}));
    claims.add(
        TriangleMesh{{{-50.0, 5.0, 0.0}, {-20.0, 5.0, 0.0}, {-50.0, 5.0, 30.0}}, {{0, 1, 2}}});
    EXPECT_NEAR(claims.gapAt({20.0, 12.0}, 5.0), 2.0, 1e-9);
    EXPECT_FALSE(claims.isFree(Claim{{-41.3, 8.7}, 0.01}));
    EXPECT_TRUE(claims.isFree(Claim{{-41.3, 8.7}, 0.01, {0.0, 4.0}}));
    EXPECT_TRUE(claims.isFree(Claim{{-25.0, 25.0}, 1.0}));
}

TEST(Placer, RefusesTakenAndSteepGround) {
    const Terrain slope{{-500.0, -500.0}, 1000.0, 2, 2, {-250.0F, 250.0F, -250.0F, 250.0F}};
    const Ground ground(slope, landPark, {});
    Placer placer{ground, nullptr, Claims(landPark)};
    EXPECT_FALSE(placer.take({10.0, 0.0}, {1.0, 2.0, 25.0}));
    EXPECT_NEAR(placer.take({10.0, 0.0}, {1.0, 2.0, 28.0}).value().y, 5.0, 1e-6);
    EXPECT_FALSE(placer.take({10.0, 1.9}, {1.0, 2.0, 28.0}));
    EXPECT_TRUE(placer.take({10.0, 2.1}, {1.0, 2.0, 28.0}));
}

} // namespace
} // namespace camelback
