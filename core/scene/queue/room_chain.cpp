#include "core/scene/queue/room_chain.h"

#include "core/math/scalar.h"

namespace camelback {
namespace {

/// A room's sides lie between these shares of the usual size.
constexpr Range roomSizeShares{0.75, 1.3};
/// A wider corridor would leave no hall, or no room for its door.
constexpr double widestCorridorShare = 0.4;
/// So many draws for the room before some room, and then that room is given up too.
constexpr int drawsForEachRoom = 8;
constexpr int retreatsForEachRoom = 3;

class ChainDrawer {
public:
    ChainDrawer(const QueueHouseSettings& settings,
                const std::function<bool(const QueueRoom&)>& fits, Random& random)
        : m_settings(settings), m_fits(fits), m_random(random) {
        const double shortestWall = settings.oneFloor
                                        ? std::min(settings.floorLength, settings.floorWidth)
                                        : roomSizeShares.from * settings.roomSize;
        m_corridorWidth = std::min(settings.corridorWidth, widestCorridorShare * shortestWall);
    }

    std::vector<QueueRoom> draw(const Vec2& exit, const Vec2& outward) && {
        m_exitPorch = porchAt(exit, outward, m_corridorWidth);
        const Vec2 onward = m_random.sign() * rightOf(outward);
        const QueueRoom last = roomAt(exit - 0.5 * m_corridorWidth * outward, onward, outward,
                                      {m_settings.floorLength, m_settings.floorWidth});
        if (!m_fits(m_exitPorch) || !m_fits(last)) {
            return {};
        }
        m_rooms = {last};
        if (!growBackwards()) {
            return {};
        }
        std::ranges::reverse(m_rooms);
        return std::move(m_rooms);
    }

private:
    /// In a dead end the chain retreats, further each time that it fails to get beyond its best.
    bool growBackwards() {
        std::size_t best = 0;
        std::size_t retreat = 0;
        for (int retreats = 0; retreats < retreatsForEachRoom * m_settings.rooms;) {
            const bool isFirst = std::ssize(m_rooms) == m_settings.rooms;
            if (extend(isFirst)) {
                if (isFirst) {
                    return true;
                }
                continue;
            }
            retreat = m_rooms.size() > best ? 1 : retreat + 1;
            best = std::max(best, m_rooms.size());
            m_rooms.resize(m_rooms.size() - std::min(retreat, m_rooms.size() - 1));
            ++retreats;
        }
        return false;
    }

    /// Draws the newest room's entry, and adds the room that leads to it, or checks the porch
    /// there.
    bool extend(bool isFirst) {
        for (int draw = 0; draw < drawsForEachRoom; ++draw) {
            QueueRoom& room = m_rooms.back();
            room.entersAtPivotEnd = m_random.chance(0.5);
            room.entersThroughEndWall = m_random.chance(0.5);
            const Vec2 way = room.entryDirection();
            const QueueRoom before =
                isFirst ? porchAt(room.entry() - 0.5 * m_corridorWidth * way, -way, m_corridorWidth)
                        : roomBefore(room);
            if (isOpen(before)) {
                if (!isFirst) {
                    m_rooms.push_back(before);
                }
                return true;
            }
        }
        return false;
    }

    /// The room whose floor, turned about its pivot, lies on `room`'s. Rooms that may not overlap
    /// are then set a corridor's width apart.
    QueueRoom roomBefore(const QueueRoom& room) {
        const Vec2 outward = room.entryDirection();
        const Vec2 toEntryEnd = room.entersAtPivotEnd ? room.onward : -room.onward;
        const Vec2 onward = room.entersThroughEndWall ? -room.outward : toEntryEnd;
        const Vec2 turnedSize =
            room.entersThroughEndWall ? room.size : Vec2(room.size.y, room.size.x);
        const double apart = m_settings.oneFloor ? 0.0 : m_corridorWidth;
        return roomAt(room.entry() - apart * outward, onward, outward, turnedSize);
    }

    QueueRoom roomAt(const Vec2& pivot, const Vec2& onward, const Vec2& outward,
                     const Vec2& floorSize) {
        QueueRoom room{pivot + 0.5 * m_corridorWidth * (onward + outward), onward, outward,
                       floorSize, m_corridorWidth};
        if (!m_settings.oneFloor) {
            room.size.x =
                m_settings.roomSize * m_random.uniform(roomSizeShares.from, roomSizeShares.to);
            room.size.y =
                m_settings.roomSize * m_random.uniform(roomSizeShares.from, roomSizeShares.to);
        }
        room.corridorDoor =
            m_random.uniform(1.5 * m_corridorWidth, room.size.x - 0.5 * m_corridorWidth);
        return room;
    }

    bool isOpen(const QueueRoom& room) const {
        const auto overlaps = [&](const QueueRoom& other) { return overlap(room, other); };
        return (m_settings.oneFloor ||
                (!overlaps(m_exitPorch) && std::ranges::none_of(m_rooms, overlaps))) &&
               m_fits(room);
    }

    const QueueHouseSettings& m_settings;
    const std::function<bool(const QueueRoom&)>& m_fits;
    Random& m_random;
    double m_corridorWidth = 0.0;
    QueueRoom m_exitPorch;
    std::vector<QueueRoom> m_rooms; ///< From the last backwards.
};

} // namespace

QueueRoom porchAt(const Vec2& door, const Vec2& away, double width) {
    const Vec2 aside = rightOf(away);
    return {door + 0.5 * width * aside, aside, -away, {width, porchLength}, width};
}

std::vector<QueueRoom> drawRoomChain(const QueueHouseSettings& settings, const Vec2& exit,
                                     const Vec2& outward,
                                     const std::function<bool(const QueueRoom&)>& fits,
                                     Random& random) {
    return ChainDrawer(settings, fits, random).draw(exit, outward);
}

} // namespace camelback
