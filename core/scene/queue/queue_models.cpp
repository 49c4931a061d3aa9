#include "core/scene/queue/queue_models.h"

#include "core/scene/materials.h"
#include "core/scene/models.h"
#include "core/scene/queue/room_blocks.h"

#include <fmt/core.h>

#include <utility>

namespace camelback {
namespace {

constexpr double queueEaves = 0.4;
constexpr double queueRoofPitch = 0.55;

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
        {atHeight(room.centre(), level + ceilingHeight), {atHeight(room.onward, 0.0), worldUp}});
    mesh.addLoft(std::array{ringAt(half, 0.0), ringAt(half, fascia),
                            ringAt(half - run, fascia + queueRoofPitch * run)},
                 Shading::Flat, Ends::Capped);
    mesh.setPlacement({});
}

/// No sun reaches indoors, so walls that face different ways are given different shades.
Mesh withWallsToldApart(Mesh mesh, const Vec2& axis) {
    for (Vertex& vertex : mesh.vertices) {
        const double facing = std::abs(dot(inPlan(vertex.normal), axis));
        vertex.colour = shaded(vertex.colour, 1.06 - 0.16 * facing);
    }
    return mesh;
}

} // namespace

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
            addModel(scene, std::exchange(model, blank),
                     withWallsToldApart(mesh.take(), house.rooms.front().onward));
        }
    }
    addModel(scene, std::move(model), withWallsToldApart(mesh.take(), house.rooms.front().onward));
    return scene;
}

} // namespace camelback
