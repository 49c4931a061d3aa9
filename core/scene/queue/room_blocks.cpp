#include "core/scene/queue/room_blocks.h"

#include "core/scene/queue/room_chain.h"
#include "core/scene/stairs.h"

namespace camelback {
namespace {

constexpr double wallThickness = 0.08;
constexpr double floorThickness = 0.08;
constexpr double foundationDepth = 0.4;
constexpr double doorHeight = 2.15;
constexpr Range windowHeights{1.15, 2.25};
constexpr double windowWidth = 1.0;
constexpr double windowSpacing = 2.2;
constexpr double studWidth = 0.13;
constexpr double beamSpacing = 1.7;
constexpr double dadoHeight = 0.9;
constexpr double barrierHeight = 0.95;

enum class Axis { Along, In };

struct Opening {
    Range span;
    Range heights;
};

/// Builds one room from blocks, in its own (along, in) coordinates and heights above its floor.
class RoomBuilder {
public:
    RoomBuilder(const QueueHouse& house, const QueueRoom& room) : m_house(house), m_room(room) {}

    void add(Range along, Range in, Range heights, Facing facing) {
        const Pose middle{
            atHeight(m_room.at(along.middle(), in.middle()), m_house.level + heights.middle()),
            {atHeight(m_room.onward, 0.0), worldUp}};
        const Vec3 half = 0.5 * Vec3(along.size(), heights.size(), in.size());
        if (std::min({half.x, half.y, half.z}) > 1e-6) {
            m_blocks.push_back({boxIn(middle, -half, half), facing});
        }
    }

    /// A framed wall that runs the room's whole extent on `axis`, between its `faces` on the other.
    void addWall(Axis axis, Range faces, const std::vector<Opening>& openings) {
        const auto piece = [&](Range run, Range heights, Facing facing) {
            add(axis == Axis::Along ? run : faces, axis == Axis::Along ? faces : run, heights,
                facing);
        };
        const auto panel = [&](Range run, Range heights) {
            piece(run, {heights.from, std::min(heights.to, dadoHeight)}, Facing::Timber);
            piece(run, {std::max(heights.from, dadoHeight), heights.to}, Facing::Wall);
        };
        const auto framedPanel = [&](Range run) {
            const double stud = std::min(studWidth, 0.5 * run.size());
            piece({run.from, run.from + stud}, {0.0, ceilingHeight}, Facing::Timber);
            panel({run.from + stud, run.to - stud}, {0.0, ceilingHeight});
            piece({run.to - stud, run.to}, {0.0, ceilingHeight}, Facing::Timber);
        };
        double reached = axis == Axis::Along ? 0.0 : wallThickness;
        for (const auto& [span, heights] : openings) {
            const bool isWindow = heights.from > 0.0;
            framedPanel({reached, span.from});
            panel(span, {0.0, heights.from});
            if (isWindow && facesAnotherRoom(axis, faces, span)) {
                piece(span, heights, Facing::Roof);
            }
            piece(span, {heights.to, heights.to + studWidth},
                  isWindow ? Facing::Timber : Facing::Trim);
            panel(span, {heights.to + studWidth, ceilingHeight});
            reached = span.to;
        }
        framedPanel({reached, axis == Axis::Along ? m_room.size.x : m_room.size.y - wallThickness});
    }

    void addCeiling() {
        const Range in{wallThickness, m_room.size.y - wallThickness};
        add({wallThickness, m_room.size.x - wallThickness}, in,
            {ceilingHeight - 0.05, ceilingHeight}, Facing::Wall);
        const int bays = 1 + static_cast<int>(m_room.size.x / beamSpacing);
        for (int beam = 1; beam < bays; ++beam) {
            const double along = m_room.size.x * beam / bays;
            add({along - 0.07, along + 0.07}, in, {ceilingHeight - 0.24, ceilingHeight - 0.05},
                Facing::Timber);
        }
    }

    void addBarriers() {
        const double gap = m_room.corridorWidth;
        for (int lane = 0; lane + 1 < m_room.lanes(); ++lane) {
            const double in = m_room.size.y - (lane + 1) * m_room.laneWidth();
            const Range across{in - 0.025, in + 0.025};
            const Range run = m_room.leavesLaneAtPivotEnd(lane)
                                  ? Range{gap, m_room.size.x - wallThickness}
                                  : Range{wallThickness, m_room.size.x - gap};
            add(run, across, {barrierHeight - 0.05, barrierHeight}, Facing::Trim);
            add(run, across, {0.45, 0.49}, Facing::Grating);
            const int bays = 1 + static_cast<int>(run.size() / windowSpacing);
            for (int post = 0; post <= bays; ++post) {
                const double along = run.from + (run.size() - 0.06) * post / bays;
                add({along, along + 0.06}, {in - 0.03, in + 0.03}, {0.0, barrierHeight + 0.03},
                    Facing::Grating);
            }
        }
    }

    Blocks take() { return std::move(m_blocks); }

private:
    /// Such a window is shuttered. On one floor no other room shows, so none is.
    bool facesAnotherRoom(Axis axis, Range faces, Range span) const {
        const double beyond = faces.from > 0.0 ? faces.to : -wallThickness;
        QueueRoom outside = m_room;
        outside.corner =
            axis == Axis::Along ? m_room.at(span.from, beyond) : m_room.at(beyond, span.from);
        outside.size = axis == Axis::Along ? Vec2(span.size(), wallThickness)
                                           : Vec2(wallThickness, span.size());
        return !m_house.oneFloor && std::ranges::any_of(m_house.rooms, [&](const QueueRoom& other) {
            return overlap(outside, other);
        });
    }

    const QueueHouse& m_house;
    const QueueRoom& m_room;
    Blocks m_blocks;
};

Opening doorway(double middle, double corridorWidth) {
    const double half = 0.5 * corridorWidth - wallThickness;
    return {{middle - half, middle + half}, {0.0, doorHeight}};
}

/// Evenly spaced windows over `run`, and `door` in its place before or after them.
std::vector<Opening> windowsAndDoor(Range run, std::optional<Opening> door) {
    std::vector<Opening> openings;
    const int windows = static_cast<int>(run.size() / windowSpacing);
    for (int window = 0; window < windows; ++window) {
        const double middle = run.from + run.size() * (window + 0.5) / windows;
        openings.push_back(
            {{middle - 0.5 * windowWidth, middle + 0.5 * windowWidth}, windowHeights});
    }
    if (door) {
        openings.insert(door->span.from < run.from ? openings.begin() : openings.end(), *door);
    }
    return openings;
}

/// On one floor a room is entered by turning on the spot, so only the first has an entry door.
void addWalls(RoomBuilder& builder, const QueueRoom& room, bool hasEntryDoor) {
    const double width = room.corridorWidth;
    const Vec2& size = room.size;
    const auto entryDoor = [&](bool isHere, double middle) {
        return hasEntryDoor && isHere ? std::optional(doorway(middle, width)) : std::nullopt;
    };
    const Range along{width, size.x - width};
    const Range in{width, size.y - width};
    const bool endWall = room.entersThroughEndWall;
    builder.addWall(Axis::Along, {0.0, wallThickness},
                    windowsAndDoor(along, doorway(0.5 * width, width)));
    builder.addWall(Axis::Along, {width - 0.5 * wallThickness, width + 0.5 * wallThickness},
                    {doorway(room.corridorDoor, width)});
    builder.addWall(
        Axis::Along, {size.y - wallThickness, size.y},
        windowsAndDoor(along, entryDoor(!endWall, room.entersAtPivotEnd ? 0.5 * width
                                                                        : size.x - 0.5 * width)));
    builder.addWall(
        Axis::In, {0.0, wallThickness},
        windowsAndDoor(in, entryDoor(endWall && room.entersAtPivotEnd, size.y - 0.5 * width)));
    builder.addWall(
        Axis::In, {size.x - wallThickness, size.x},
        windowsAndDoor(in, entryDoor(endWall && !room.entersAtPivotEnd, size.y - 0.5 * width)));
}

} // namespace

Blocks blocksOfRoom(const QueueHouse& house, std::size_t room, const Ground& ground) {
    const QueueRoom& plan = house.rooms[room];
    const Range along{0.0, plan.size.x};
    const Range in{0.0, plan.size.y};
    const double lowest = groundAround(ground, plan.centre(), 0.5 * length(plan.size)).from;

    RoomBuilder builder(house, plan);
    builder.add(along, in, {lowest - house.level - foundationDepth, -floorThickness},
                Facing::Concrete);
    builder.add(along, in, {-floorThickness, 0.0}, Facing::Paving);
    builder.addCeiling();
    addWalls(builder, plan, room == 0 || !house.oneFloor);
    builder.addBarriers();

    Blocks blocks = builder.take();
    const auto addSteps = [&](const Pose& door) {
        const Blocks steps = stairsFrom(door, plan.corridorWidth, porchLength, ground).blocks;
        blocks.insert(blocks.end(), steps.begin(), steps.end());
    };
    if (room == 0) {
        addSteps(outerDoorsOf(house).front());
    }
    if (room + 1 == house.rooms.size()) {
        addSteps(outerDoorsOf(house).back());
    }
    return blocks;
}

} // namespace camelback
