#include "core/scene/coaster/car_parts.h"
#include "core/scene/materials.h"
#include "core/scene/mesh_builder.h"

namespace camelback {
namespace {

constexpr Colour upholstery = rgb(0x3b3e46);
constexpr double seatLevel = -CarPlan::seatDrop;
constexpr int barSides = 5;

/// One seat's share of its row; its parts are drawn about its rider's heart.
struct SeatRoom {
    double halfWidth = 0.0;
    double legroom = 1.0;

    Vec3 at(double forward, double up, double side = 0.0) const {
        return {forward * legroom, up, side * halfWidth};
    }
};

/// A pan, a back with bolsters, and a headrest.
void addBucket(MeshBuilder& mesh, const SeatRoom& seat) {
    const double side = seat.halfWidth;
    const Outline shell{{{0.0, -0.09},
                         {side, -0.09},
                         {side, 0.04},
                         {0.65 * side, 0.0},
                         {-0.65 * side, 0.0},
                         {-side, 0.04},
                         {-side, -0.09}}};
    const Vec3 forward(1.0, 0.0, 0.0);
    mesh.setColour(upholstery);
    mesh.addPrism(seat.at(-0.2, seatLevel - 0.02), seat.at(0.24, seatLevel + 0.04), shell);
    mesh.addPrism(seat.at(-0.14, seatLevel - 0.05), seat.at(-0.23, 0.16), shell, Ends::Capped,
                  forward);
    mesh.addPrism(seat.at(-0.27, 0.14), seat.at(-0.29, 0.46), rectangleOutline({1.15 * side, 0.1}),
                  Ends::Capped, forward);
}

/// A painted moulding behind the seat.
void addBackShell(MeshBuilder& mesh, const SeatRoom& seat, Colour paint) {
    const auto ringAt = [&](double forward, double up, double side) {
        return std::vector<Vec3>{seat.at(forward, up, -side), seat.at(forward, up, side),
                                 seat.at(forward - 0.06, up, 0.7 * side),
                                 seat.at(forward - 0.06, up, -0.7 * side)};
    };
    mesh.setColour(paint);
    mesh.addLoft(std::array{ringAt(-0.23, seatLevel - 0.05, 1.02), ringAt(-0.32, 0.17, 1.02),
                            ringAt(-0.335, 0.47, 0.55)},
                 Shading::Flat, Ends::Capped);
}

/// A pad over the thighs with a grab rail, on an arm from the floor or from the seat's front.
void addLapBar(MeshBuilder& mesh, const SeatRoom& seat, double footLevel, Colour trim) {
    const double lap = seatLevel + 0.24;
    mesh.setColour(galvanisedGrey);
    mesh.addTube(seat.at(0.3, footLevel), seat.at(0.18, lap), 0.025, barSides);
    mesh.addTube(seat.at(0.18, lap, -0.5), seat.at(0.25, lap + 0.13, -0.5), 0.013, 3);
    mesh.addTube(seat.at(0.18, lap, 0.5), seat.at(0.25, lap + 0.13, 0.5), 0.013, 3);
    mesh.addTube(seat.at(0.25, lap + 0.13, -0.52), seat.at(0.25, lap + 0.13, 0.52), 0.013, 3);
    mesh.setColour(trim);
    mesh.addTube(seat.at(0.16, lap, -0.8), seat.at(0.16, lap, 0.8), 0.06, 6, Ends::Capped);
}

/// A padded horse collar, hinged behind the shoulders.
void addHarness(MeshBuilder& mesh, const SeatRoom& seat, Colour trim) {
    constexpr double padRadius = 0.042;
    mesh.setColour(trim);
    for (const double side : {-1.0, 1.0}) {
        const Vec3 shoulder = seat.at(0.04, 0.22, 0.68 * side);
        mesh.addTube(seat.at(-0.27, 0.25, 0.68 * side), shoulder, padRadius, barSides,
                     Ends::Capped);
        mesh.addTube(shoulder, seat.at(0.18, -0.2, 0.5 * side), padRadius, barSides, Ends::Capped);
    }
    mesh.addTube(seat.at(0.18, -0.2, -0.65), seat.at(0.18, -0.2, 0.65), 0.05, barSides,
                 Ends::Capped);
}

} // namespace

Mesh carSeats(const CarPlan& car, Restraint restraint) {
    const Train& train = car.train;
    const SeatRoom room{std::min(0.44 * train.seatSpacing, 0.28), car.legroom()};
    const double footLevel = train.hung ? seatLevel : car.floorLevel();
    MeshBuilder mesh;
    for (int row = 0; row < train.rowsPerCar; ++row) {
        for (int seat = 0; seat < train.seatsPerRow; ++seat) {
            const double side = seatOffset(train, seat);
            mesh.setPlacement({{car.rowAt(row), 0.0, side}});
            addBucket(mesh, room);
            if (!train.hung) {
                mesh.addBox(room.at(-0.2, footLevel, -0.7), room.at(0.12, seatLevel - 0.06, 0.7));
                addBackShell(mesh, room, car.style.trainColour);
            }
            if (restraint == Restraint::OverTheShoulder) {
                addHarness(mesh, room, car.style.trimColour);
            } else {
                addLapBar(mesh, room, footLevel, car.style.trimColour);
            }
        }
    }
    return mesh.take();
}

} // namespace camelback
