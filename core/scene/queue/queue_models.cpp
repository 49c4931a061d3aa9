#include "core/scene/queue/queue_models.h"

#include "core/scene/land/placer.h"
#include "core/scene/materials.h"
#include "core/scene/models.h"
#include "core/scene/queue/plan_queue_house.h"
#include "core/scene/queue/room_chain.h"
#include "core/scene/stairs.h"

#include <fmt/core.h>

#include <utility>

namespace camelback {
namespace {

constexpr double wallThickness = 0.08;
constexpr double ceilingHeight = 3.0;
constexpr double doorHeight = 2.15;
constexpr Range windowHeights{1.15, 2.25};
constexpr double windowWidth = 1.0;
constexpr double windowSpacing = 2.2;
constexpr double dadoHeight = 0.9;
constexpr double barrierHeight = 0.95;
constexpr double queueEaves = 0.4;
constexpr double queueRoofPitch = 0.55;

enum class Axis { Along, In };

struct Opening {
    Range span;
    Range heights;
};

/// Builds one room from blocks, in its own (along, in) coordinates and heights above its floor.
class RoomBuilder {
public:
    RoomBuilder(const QueueRoom& room, double level) : m_room(room), m_level(level) {}

    void add(Range along, Range in, Range heights, Facing facing) {
        const Pose middle{
            atHeight(m_room.at(along.middle(), in.middle()), m_level + heights.middle()),
            {atHeight(m_room.onward, 0.0), worldUp}};
        const Vec3 half = 0.5 * Vec3(along.size(), heights.size(), in.size());
        if (std::min({half.x, half.y, half.z}) > 1e-6) {
            m_blocks.push_back({boxIn(middle, -half, half), facing});
        }
    }

    /// A wall that runs the room's whole extent on `axis`, between its `faces` on the other one.
    void addWall(Axis axis, Range faces, const std::vector<Opening>& openings) {
        const auto piece = [&](Range run, Range heights, Facing facing) {
            add(axis == Axis::Along ? run : faces, axis == Axis::Along ? faces : run, heights,
                facing);
        };
        const auto panel = [&](Range run, Range heights) {
            piece(run, {heights.from, std::min(heights.to, dadoHeight)}, Facing::Timber);
            piece(run, {std::max(heights.from, dadoHeight), heights.to}, Facing::Wall);
        };
        double reached = axis == Axis::Along ? 0.0 : wallThickness;
        for (const Opening& opening : openings) {
            panel({reached, opening.span.from}, {0.0, ceilingHeight});
            panel(opening.span, {0.0, opening.heights.from});
            piece(opening.span, {opening.heights.to, opening.heights.to + 0.14},
                  opening.heights.from > 0.0 ? Facing::Timber : Facing::Trim);
            panel(opening.span, {opening.heights.to + 0.14, ceilingHeight});
            reached = opening.span.to;
        }
        panel({reached, axis == Axis::Along ? m_room.size.x : m_room.size.y - wallThickness},
              {0.0, ceilingHeight});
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
    const QueueRoom& m_room;
    double m_level;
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

void addHipRoof(MeshBuilder& mesh, const QueueRoom& room, double level) {
    const Vec2 half = 0.5 * room.size + queueEaves;
    const double run = std::min(half.x, half.y);
    const auto ringAt = [&](const Vec2& reach, double height) {
        std::vector<Vec3> ring;
        for (const Vec2& corner : cornersOf({-reach, reach})) {
            ring.push_back(atHeight(corner, height));
        }
        return ring;
    };
    constexpr double fascia = 0.16;
    mesh.setPlacement(
        {atHeight(room.at(0.5 * room.size.x, 0.5 * room.size.y), level + ceilingHeight),
         {atHeight(room.onward, 0.0), worldUp}});
    mesh.addLoft(std::array{ringAt(half, 0.0), ringAt(half, fascia),
                            ringAt(half - run, fascia + queueRoofPitch * run)},
                 Shading::Flat, Ends::Capped);
    mesh.setPlacement({});
}

} // namespace

Blocks blocksOfRoom(const QueueHouse& house, std::size_t room, const Ground& ground) {
    const QueueRoom& plan = house.rooms[room];
    const Range along{0.0, plan.size.x};
    const Range in{0.0, plan.size.y};
    const double lowest =
        groundAround(ground, plan.at(along.middle(), in.middle()), 0.5 * length(plan.size)).from;

    RoomBuilder builder(plan, house.level);
    builder.add(along, in, {lowest - house.level - 0.4, -0.08}, Facing::Concrete);
    builder.add(along, in, {-0.08, 0.0}, Facing::Paving);
    builder.add({wallThickness, along.to - wallThickness}, {wallThickness, in.to - wallThickness},
                {ceilingHeight - 0.05, ceilingHeight}, Facing::Wall);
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

Scene buildQueueModels(const QueueHouse& house, const Ground& ground, const Climate& climate,
                       const StyleSettings& style, Colour wallColour) {
    const Model blank{.name = "queue-house",
                      .part = Part::Theming,
                      .detail = Detail::Decoration,
                      .material = matt("queue-house")};
    Scene scene;
    Model model = blank;
    MeshBuilder mesh;
    double heading = headingOf(atHeight(house.rooms.front().onward, 0.0));
    for (std::size_t index = 0; index < house.rooms.size(); ++index) {
        const QueueRoom& room = house.rooms[index];
        const Vec3 pivot = atHeight(room.pivot(), house.level);
        addBlocks(mesh, blocksOfRoom(house, index, ground), style, wallColour);
        mesh.setColour(blend(style.roofColour, snowWhite, snowCover(climate.temperatureAt(pivot))));
        addHipRoof(mesh, room, house.level);

        heading += room.turn();
        model.markers.push_back(
            {fmt::format("queue-pivot-{:03}-{}", index + 1, room.turn() > 0.0 ? "cw" : "ccw"),
             instanceAt(standingAt(pivot, heading))});
        if (house.oneFloor) {
            model.name = fmt::format("queue-room-{:03}", index + 1);
            model.room = static_cast<int>(index);
            addModel(scene, std::exchange(model, blank), mesh.take());
        }
    }
    addModel(scene, std::move(model), mesh.take());
    return scene;
}

} // namespace camelback
