#include "core/scene/queue/plan_queue_house.h"

#include "core/scene/queue/room_chain.h"

namespace camelback {
namespace {

/// The first tries end at the station's stairs; each later one may end this much further away.
constexpr int triesAtTheStairs = 12;
constexpr int triesInAll = 200;
constexpr double searchWidening = 1.5;
/// Those later tries lie about this many radians to either side of straight ahead.
constexpr double bearingSpread = 1.2;
constexpr double stairsLanding = 1.8;
/// Kept between the walls and anything else, for the eaves.
constexpr double wallBerth = 0.6;
/// The ground under the house may at first differ by this much from that at its exit, and by more
/// with each try.
constexpr double evenGround = 1.0;
constexpr double groundAllowance = 0.15;
constexpr double floorUpstand = 0.2;

/// Circles that together cover a room and its berth.
std::vector<Claim> coverOf(const QueueRoom& room) {
    constexpr double widestSquare = 2.0;
    const glm::ivec2 squares(ceil(room.size / widestSquare));
    const Vec2 side = room.size / Vec2(squares);
    std::vector<Claim> cover;
    for (int in = 0; in < squares.y; ++in) {
        for (int along = 0; along < squares.x; ++along) {
            cover.push_back({room.at((along + 0.5) * side.x, (in + 0.5) * side.y),
                             0.5 * length(side) + wallBerth});
        }
    }
    return cover;
}

QueueHouse houseOf(std::vector<QueueRoom> rooms, bool oneFloor, const Ground& ground) {
    QueueHouse house{std::move(rooms), oneFloor, std::numeric_limits<double>::lowest()};
    for (const QueueRoom& room : house.rooms) {
        for (const Claim& circle : coverOf(room)) {
            house.level = std::max(
                house.level, groundAround(ground, circle.centre, circle.radius).to + floorUpstand);
        }
    }
    house.walk = walkThrough(house.rooms, house.level);
    const auto beyondSteps = [&](const Pose& door) {
        return Pose{ground.pointAt(inPlan(door.position + porchLength * door.frame.front)),
                    door.frame};
    };
    const auto [first, last] = outerDoorsOf(house);
    house.entrance = beyondSteps(first);
    house.exit = beyondSteps(last);
    return house;
}

/// Where the last door is to be on some try, and which way it opens.
Pose exitFor(int attempt, const Pose& station, Random& random) {
    if (attempt < triesAtTheStairs) {
        const double turn = attempt < triesAtTheStairs / 2 ? 0.0 : 0.5 * pi * random.sign();
        const Vec3 away = headingVector(headingOf(station.frame.front) + turn);
        return {station.position + stairsLanding * station.frame.front + porchLength * away,
                {-away, worldUp}};
    }
    const double bearing = random.normal(0.0, bearingSpread);
    const double reach = 2.0 * porchLength + searchWidening * (attempt - triesAtTheStairs);
    const double heading = headingOf(station.frame.front);
    // It stands square to the station, with its last door on the side towards it.
    const double quarters = std::round(bearing / (0.5 * pi));
    return {station.position + reach * headingVector(heading + bearing),
            {-headingVector(heading + 0.5 * pi * quarters), worldUp}};
}

} // namespace

std::optional<QueueHouse> planQueueHouse(const QueueHouseSettings& settings, const Pose& station,
                                         const Ground& ground, Claims taken, const RideSpace* space,
                                         const Progress& progress) {
    if (space != nullptr) {
        for (const Claim& piece : space->claims(0.0)) {
            taken.add(piece);
        }
    }
    Random random(static_cast<std::uint64_t>(settings.seed));
    for (int attempt = 0; attempt < triesInAll; ++attempt) {
        const Pose exit = exitFor(attempt, station, random);
        const double exitGround = ground.heightAt(inPlan(exit.position));
        const auto fits = [&](const QueueRoom& room) {
            progress.check();
            const double unevenness = std::abs(ground.heightAt(room.centre()) - exitGround);
            return unevenness < evenGround + groundAllowance * attempt &&
                   std::ranges::all_of(coverOf(room),
                                       [&](const Claim& circle) { return taken.isFree(circle); });
        };
        std::vector<QueueRoom> rooms =
            drawRoomChain(settings, inPlan(exit.position), inPlan(exit.frame.front), fits, random);
        if (!rooms.empty()) {
            return houseOf(std::move(rooms), settings.oneFloor, ground);
        }
    }
    return std::nullopt;
}

std::vector<Polygon> outlinesOf(const QueueHouse& house) {
    std::vector<Polygon> outlines;
    for (QueueRoom room : house.rooms) {
        room.corner += wallBerth * (room.onward + room.outward);
        room.size += 2.0 * wallBerth;
        outlines.push_back(room.outline());
    }
    for (const Pose& door : outerDoorsOf(house)) {
        outlines.push_back(porchAt(inPlan(door.position), inPlan(door.frame.front),
                                   house.rooms.front().corridorWidth)
                               .outline());
    }
    return outlines;
}

} // namespace camelback
