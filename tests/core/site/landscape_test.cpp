#include "core/math/parallel.h"
#include "core/site/craters.h"
#include "core/site/landscape.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

LandscapeSettings ruggedLandscape() {
    return {.seed = 7, .resolution = 96, .relief = 40.0, .craters = 3, .basins = 1, .erosion = 0.5};
}

/// A sum in which every height counts differently.
double fingerprintOf(const Terrain& terrain) {
    double sum = 0.0;
    for (std::size_t index = 0; index < terrain.heights.size(); ++index) {
        sum += terrain.heights[index] * (static_cast<double>(index % 101) - 30.0);
    }
    return sum / static_cast<double>(terrain.heights.size());
}

// Projects store only the settings: if these figures move, the ground moves under saved rides.
TEST(Landscape, NeverChangesForGivenSettings) {
    const Terrain usual = buildLandscape({});
    EXPECT_NEAR(fingerprintOf(usual), 3.136018, 1e-5);
    EXPECT_NEAR(usual.heightAt({120.0, -45.0}), 0.442971, 1e-5);
    const Terrain rugged = buildLandscape(ruggedLandscape());
    EXPECT_NEAR(fingerprintOf(rugged), 23.198654, 1e-5);
    EXPECT_NEAR(rugged.heightAt({120.0, -45.0}), 4.634458, 1e-5);
}

TEST(Landscape, IsTheSameOnAnyNumberOfThreads) {
    Terrain alone;
    withThreads(1, [&] { alone = buildLandscape(ruggedLandscape()); });
    EXPECT_EQ(alone, buildLandscape(ruggedLandscape()));
}

TEST(Landscape, HasTheSizeResolutionAndReliefAskedFor) {
    const Terrain terrain = buildLandscape({.size = 400.0, .resolution = 50, .relief = 12.0});
    EXPECT_EQ(terrain.bounds(), (PlanBox{{-200.0, -200.0}, {200.0, 200.0}}));
    EXPECT_EQ(terrain.columns, 51);
    EXPECT_NEAR(std::ranges::min(terrain.heights), -6.0, 1e-5);
    EXPECT_NEAR(std::ranges::max(terrain.heights), 6.0, 1e-5);
}

TEST(Craters, KeepWithinTheirRangesAndHaveNoCreases) {
    const LandscapeSettings settings{.craters = 30};
    const CraterRanges& ranges = settings.craterRanges;
    for (const Crater& crater : drawCraters(settings, 3)) {
        EXPECT_TRUE(ranges.depth.contains(-crater.heightAt(0.0)));
        EXPECT_TRUE(ranges.radius.contains(crater.knots[3].radius));
        EXPECT_TRUE(ranges.rimHeight.contains(crater.heightAt(crater.knots[3].radius)));
        for (const CraterKnot& knot : std::span(crater.knots).subspan(1)) {
            const double step = 1e-5;
            EXPECT_NEAR((crater.heightAt(knot.radius + step) - knot.height) / step, knot.slope,
                        1e-3);
            EXPECT_NEAR((knot.height - crater.heightAt(knot.radius - step)) / step, knot.slope,
                        1e-3);
        }
    }
}

TEST(Craters, HaveARimWhereBasinsHaveNone) {
    const Terrain crater = buildLandscape({.relief = 0.0, .craters = 1});
    EXPECT_LT(std::ranges::min(crater.heights), -3.9);
    EXPECT_GT(std::ranges::max(crater.heights), 1.4);
    const Terrain basin = buildLandscape({.relief = 0.0, .basins = 1});
    EXPECT_LT(std::ranges::min(basin.heights), -3.9);
    EXPECT_LT(std::ranges::max(basin.heights), 1e-3);
}

TEST(Erosion, CarriesSoilFromHighGroundToLow) {
    LandscapeSettings settings{.resolution = 96, .relief = 40.0};
    const Terrain before = buildLandscape(settings);
    settings.erosion = 1.0;
    const Terrain after = buildLandscape(settings);

    double highChange = 0.0;
    double lowChange = 0.0;
    for (std::size_t index = 0; index < before.heights.size(); ++index) {
        (before.heights[index] > 0.0F ? highChange : lowChange) +=
            after.heights[index] - before.heights[index];
    }
    EXPECT_LT(highChange, -1000.0);
    EXPECT_GT(lowChange, 500.0);
    EXPECT_LE(std::ranges::max(after.heights), 20.0F);
}

} // namespace
} // namespace camelback
