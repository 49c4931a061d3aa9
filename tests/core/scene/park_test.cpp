#include "core/scene/models.h"
#include "core/scene/park/park.h"
#include "core/scene/park/path_finder.h"
#include "core/site/landscape.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

#include <set>

namespace camelback {
namespace {

constexpr PlanBox smallPark{{-150.0, -110.0}, {150.0, 110.0}};

class ParkOnHills : public testing::Test {
protected:
    Park build(const ParkSettings& settings) const {
        return buildPark({settings, ground, {settings.climate}, Claims(smallPark)});
    }

    Ground ground{buildLandscape({.relief = 20.0}), smallPark, {}};
};

std::set<std::string> namesIn(const Scene& scene) {
    std::set<std::string> names;
    for (const auto& model : scene) {
        names.insert(model->name);
    }
    return names;
}

double depthInPaths(const Paths& paths, const Vec2& place) {
    double depth = std::numeric_limits<double>::lowest();
    for (const Path& path : paths) {
        Vec2 from = path.points.front();
        for (const Vec2& to : path.points) {
            depth = std::max(depth, 0.5 * path.width - distanceToSegment(place, from, to));
            from = to;
        }
    }
    return depth;
}

TEST_F(ParkOnHills, HasFiveKindsOfTreeAndOfHouse) {
    const Park park = build({});
    const std::set<std::string> names = namesIn(park.otherModels);
    for (const char* name : {"oak", "spruce", "birch", "poplar", "pine", "paths", "people-tops"}) {
        EXPECT_TRUE(names.contains(name)) << name;
    }
    EXPECT_EQ(park.houses.size(), 24U);
    EXPECT_EQ(park.houseModels.size(), 11U);
    EXPECT_EQ(namesIn(buildPlantModels(park.groundCover, 1.0)),
              (std::set<std::string>{"fern", "grass", "rock"}));
}

TEST_F(ParkOnHills, HousesStandOnPlinthsBesideThePathsAndApart) {
    const Park park = build({.houses = 40});
    ASSERT_GT(park.houses.size(), 24U);
    for (const House& house : park.houses) {
        EXPECT_GT(depthInPaths(park.paths, inPlan(house.floor.position)), -9.0);
        for (const Vec2& corner : house.outline()) {
            EXPECT_GT(house.floor.position.y, ground.heightAt(corner));
            EXPECT_LT(house.floor.position.y - house.plinthDepth, ground.heightAt(corner));
            EXPECT_LT(depthInPaths(park.paths, corner), 0.0);
            for (const House& other : park.houses) {
                EXPECT_LT(depthInside(other.outline(), corner), 1e-6);
            }
        }
    }
}

TEST_F(ParkOnHills, PlantsStandOnTheGroundOffThePathsAndPeopleOnThem) {
    const Park park = build({.plantDensity = 0.2});
    Scene scene = buildPlantModels(park.groundCover, 1.0);
    append(scene, park.otherModels);
    for (const auto& model : scene) {
        const bool isPlant =
            (model->material.finish == Finish::Foliage || model->material.finish == Finish::Rock) &&
            !model->name.starts_with("distant");
        if (!isPlant && model->name != "people-legs") {
            continue;
        }
        for (const Instance& instance : model->instances) {
            const Vec2 place = inPlan(instance.position);
            ASSERT_NEAR(instance.position.y,
                        ground.heightAt(place) + (isPlant ? 0.0 : pavingHeight), 1e-3);
            ASSERT_EQ(depthInPaths(park.paths, place) < 0.0, isPlant) << model->name;
            ASSERT_TRUE(std::ranges::none_of(park.houses, [&](const House& house) {
                return distance(inPlan(house.floor.position), place) < 3.4;
            }));
        }
    }
}

TEST_F(ParkOnHills, GrowthTakesPlantsButNotRocksFromBareToOvergrown) {
    const Plants cover = build({.treeDensity = 0.0}).groundCover;
    EXPECT_EQ(namesIn(buildPlantModels(cover, 0.0)), std::set<std::string>{"rock"});
    const auto grassAt = [&](double growth) {
        return buildPlantModels(cover, growth)[0]->instances.size();
    };
    EXPECT_LT(2 * grassAt(0.3), grassAt(1.0));
}

TEST_F(ParkOnHills, ColdPutsSnowOnEverythingAndThinsTheGrass) {
    const Park park = build({.climate = {.temperature = -10.0}});
    EXPECT_TRUE(namesIn(park.otherModels).contains("spruce-snowy"));
    EXPECT_FALSE(namesIn(park.otherModels).contains("spruce"));
    EXPECT_EQ(std::ranges::count(park.groundCover, Species::Fern, &Plant::species), 0);
}

/// Where the cheapest way along the X axis crosses x = 0.
double crossingOf(const Placer& placer) {
    PathFinder finder(placer, 4.0, 1);
    const std::vector<Vec2> way = finder.pave({-60.0, 0.0}, {60.0, 0.0}).value().front();
    return std::ranges::min(way, {}, [](const Vec2& point) { return std::abs(point.x); }).y;
}

TEST(PathFinder, PassesUnderTrackOnlyWhereItIsHigh) {
    const Ground ground(flatTerrain(), smallPark, {});
    const TrackPath rising(straightTrack({0.0, 1.0, -120.0}, {0.0, 5.0, 120.0}, 10.0));
    const RiderEnvelope envelope(rising, {});
    EXPECT_GT(crossingOf({ground, &envelope, Claims(smallPark)}), 54.0);
}

TEST(PathFinder, GoesRoundSteepGround) {
    Terrain ridge = buildLandscape({.relief = 0.0});
    for (int row = 0; ridge.placeOf(0, row).y < 50.0; ++row) {
        ridge.heights[ridge.indexOf(ridge.columns / 2, row)] = 4.0F;
    }
    const Ground ground(ridge, smallPark, {});
    EXPECT_GT(crossingOf({ground, nullptr, Claims(smallPark)}), 48.0);
}

} // namespace
} // namespace camelback
