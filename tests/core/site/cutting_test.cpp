#include "core/site/cutting.h"
#include "core/site/landscape.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

std::vector<Vec3> buriedLine(double fromX, double level) {
    std::vector<Vec3> points;
    for (int step = 0; step <= 60; ++step) {
        points.emplace_back(fromX + step, level, 0.3 * step);
    }
    return points;
}

TEST(Cutting, LeavesGroundThatBuriesNothing) {
    const Shared<Terrain> terrain = buildLandscape({});
    EXPECT_EQ(loweredBelow(terrain, buriedLine(0.0, 2.5)).get(), terrain.get());
}

TEST(Cutting, FreesThePointsBetweenGentleBanksAndLeavesTheRest) {
    const Shared<Terrain> terrain = buildLandscape({});
    const std::vector<Vec3> points = buriedLine(0.0, -7.0);
    const Shared<Terrain> lowered = loweredBelow(terrain, points);
    for (const Vec3& point : points) {
        EXPECT_LT(lowered->heightAt(inPlan(point)), point.y);
        EXPECT_GT(lowered->heightAt(inPlan(point)), point.y - 1.0);
    }
    for (int z = -60; z < 60; ++z) {
        EXPECT_GT(lowered->normalAt({30.0, z}).y, std::cos(radians(40.0)));
        EXPECT_LE(lowered->heightAt({30.0, z}), terrain->heightAt({30.0, z}));
    }
    EXPECT_EQ(lowered->heightAt({30.0, 60.0}), terrain->heightAt({30.0, 60.0}));
}

TEST(Cutting, IsDugInCoarseGroundAndBeyondTheGrid) {
    const std::vector<Vec3> points = buriedLine(480.0, -3.0);
    const Shared<Terrain> lowered = loweredBelow(flatTerrain(), points);
    for (const Vec3& point : points) {
        EXPECT_LT(lowered->heightAt(inPlan(point)), point.y);
    }
    EXPECT_EQ(lowered->heightAt({600.0, 18.0}), 0.0);
    EXPECT_EQ(lowered->heightAt({500.0, 50.0}), 0.0);
}

} // namespace
} // namespace camelback
