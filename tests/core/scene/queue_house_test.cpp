#include "core/scene/queue/plan_queue_house.h"
#include "core/scene/queue/queue_models.h"
#include "core/scene/queue/room_blocks.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

constexpr PlanBox queuePark{{-200.0, -200.0}, {200.0, 200.0}};

class QueueHouseOnLevelGround : public testing::Test {
protected:
    std::optional<QueueHouse> plan(const QueueHouseSettings& settings) const {
        return planQueueHouse(settings, {{}, frameFacing({3.0, 0.0, 1.0})}, ground, taken, nullptr);
    }

    Ground ground{flatTerrain(), queuePark, {}};
    Claims taken{queuePark};
};

/// The blocks that a walker's body could touch, as outlines.
Claims obstructionsIn(const Blocks& blocks, double level) {
    Claims claims(queuePark);
    for (const Box& box : boxesOf(blocks)) {
        if (box.centre.y + box.halfSize.y > level + 0.05 &&
            box.centre.y - box.halfSize.y < level + 2.0) {
            Polygon outline = cornersOf({-inPlan(box.halfSize), inPlan(box.halfSize)});
            for (Vec2& corner : outline) {
                corner = inPlan(box.centre + corner.x * box.axes[0] + corner.y * box.axes[2]);
            }
            claims.add(outline);
        }
    }
    return claims;
}

Vec2 turnedAbout(const Vec2& pivot, double angle, const Vec2& place) {
    const Vec2 arm = place - pivot;
    return pivot + std::cos(angle) * arm + std::sin(angle) * Vec2(-arm.y, arm.x);
}

TEST_F(QueueHouseOnLevelGround, EveryRoomCanBeWalkedToFromTheEntranceAndOnToTheStation) {
    for (int seed = 1; seed <= 10; ++seed) {
        const QueueHouse house =
            plan({.rooms = 12, .seed = seed, .roomSize = 4.0 + 0.7 * seed}).value();
        Blocks blocks;
        for (std::size_t room = 0; room < house.rooms.size(); ++room) {
            std::ranges::copy(blocksOfRoom(house, room, ground), std::back_inserter(blocks));
        }
        const Claims walls = obstructionsIn(blocks, house.level);
        std::vector<Vec3> way{house.entrance.position};
        std::ranges::transform(house.walk, std::back_inserter(way), &WalkCorner::position);
        way.push_back(house.exit.position);
        for (std::size_t corner = 1; corner < way.size(); ++corner) {
            const int steps = 1 + static_cast<int>(distance(way[corner - 1], way[corner]) / 0.2);
            for (int step = 0; step < steps; ++step) {
                const Vec2 place =
                    inPlan(mix(way[corner - 1], way[corner], static_cast<double>(step) / steps));
                ASSERT_TRUE(walls.isFree(Claim{place, 0.3})) << "seed " << seed;
            }
        }
        for (int room = 0; room < 12; ++room) {
            EXPECT_TRUE(std::ranges::any_of(house.walk, [&](const WalkCorner& corner) {
                return depthInside(house.rooms[room].outline(), inPlan(corner.position)) > 0.0;
            }));
        }
        EXPECT_LT(length(house.exit.position), 3.0);
    }
}

TEST_F(QueueHouseOnLevelGround, AHundredRoomsDoNotOverlap) {
    for (int seed = 1; seed <= 3; ++seed) {
        const std::vector<QueueRoom> rooms = plan({.rooms = 100, .seed = seed}).value().rooms;
        ASSERT_EQ(rooms.size(), 100U);
        for (const QueueRoom& room : rooms) {
            for (const Vec2& corner : cornersOf({Vec2(0.01), room.size - 0.01})) {
                ASSERT_EQ(std::ranges::count_if(rooms,
                                                [&](const QueueRoom& other) {
                                                    return depthInside(
                                                               other.outline(),
                                                               room.at(corner.x, corner.y)) > 0.0;
                                                }),
                          1);
            }
        }
    }
}

TEST_F(QueueHouseOnLevelGround, TheWalkTurnedBackAtEachPivotNeverLeavesTheOneFloor) {
    for (int seed = 1; seed <= 10; ++seed) {
        const QueueHouse house = plan({.rooms = 100, .seed = seed, .oneFloor = true}).value();
        ASSERT_EQ(house.rooms.size(), 100U);
        const Polygon floor = house.rooms.front().outline();
        EXPECT_NEAR(areaOf(floor), 12.0, 1e-9);
        for (int step = 0; step < house.walkLength(); ++step) {
            const Walker walker = walkerAt(house, step);
            Vec2 place = inPlan(walker.feet.position);
            for (int room = walker.room - 1; room >= 0; --room) {
                place = turnedAbout(house.rooms[room].pivot(), -house.rooms[room].turn(), place);
            }
            ASSERT_GT(depthInside(floor, place), 0.5) << "seed " << seed << ", " << step << " m";
        }
        const auto clockwise = std::ranges::count_if(
            house.rooms, [](const QueueRoom& room) { return room.turn() > 0.0; });
        EXPECT_NEAR(static_cast<double>(clockwise), 50.0, 25.0);
    }
}

TEST_F(QueueHouseOnLevelGround, ReportsItsWalkAndCapacity) {
    const QueueHouse house = plan({.rooms = 5, .corridorWidth = 1.3}).value();
    double walked = 0.0;
    for (int step = 0; step < 100.0 * house.walkLength(); ++step) {
        walked += distance(walkerAt(house, 0.01 * step).feet.position,
                           walkerAt(house, 0.01 * (step + 1)).feet.position);
    }
    EXPECT_NEAR(house.walkLength(), walked, 0.5);
    EXPECT_NEAR(house.capacity(), 2.0 * walked / 0.55, 3.0);
}

TEST_F(QueueHouseOnLevelGround, ExportsAPivotWithEachRoom) {
    const QueueHouse house = plan({.rooms = 4, .oneFloor = true}).value();
    const Scene scene = buildQueueModels(house, ground, {}, {}, {});
    ASSERT_EQ(scene.size(), 4U);
    for (int room = 0; room < 4; ++room) {
        EXPECT_EQ(scene[room]->part, Part::Theming);
        EXPECT_EQ(scene[room]->room, room);
        const Marker& marker = scene[room]->markers.at(0);
        EXPECT_EQ(marker.name.ends_with("-cw"), house.rooms[room].turn() > 0.0);
        EXPECT_LT(distance(inPlan(marker.place.position), house.rooms[room].pivot()), 1e-4);
    }
}

TEST_F(QueueHouseOnLevelGround, MovesAwayFromAHemmedInStationOrGivesUp) {
    taken.add(Claim{{}, 30.0});
    EXPECT_GT(length(plan({.rooms = 5}).value().exit.position), 30.0);
    taken.add(Claim{{}, 1000.0});
    EXPECT_FALSE(plan({.rooms = 5}));
}

} // namespace
} // namespace camelback
