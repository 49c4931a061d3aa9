#include "core/site/site.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

/// Rises by 1 m over 10 m along X.
const Terrain tiltedGround{{0.0, 0.0}, 10.0, 2, 2, {0.0F, 1.0F, 0.0F, 1.0F}};

TEST(Terrain, InterpolatesWithinTheGridAndCarriesItsEdgeBeyond) {
    EXPECT_DOUBLE_EQ(tiltedGround.heightAt({2.5, 4.0}), 0.25);
    EXPECT_DOUBLE_EQ(tiltedGround.heightAt({50.0, -9.0}), 1.0);
}

TEST(Terrain, StopsARayAtTheGround) {
    const auto hit = intersect(tiltedGround, {{-20.0, 0.5, 5.0}, {1.0, 0.0, 0.0}});
    ASSERT_TRUE(hit);
    EXPECT_NEAR(hit->x, 5.0, 1e-5);
    EXPECT_FALSE(intersect(tiltedGround, {{0.0, 2.0, 0.0}, worldUp}));
}

TEST(Plot, IsUnboundedUntilGivenASize) {
    EXPECT_TRUE(boundaryOf({}).empty());
    EXPECT_DOUBLE_EQ(depthInside(boundaryOf({.length = 100.0, .width = 40.0}), {45.0, 0.0}), 5.0);
}

} // namespace

} // namespace camelback
