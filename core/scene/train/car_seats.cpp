#include "core/scene/materials.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/train/car_parts.h"

namespace camelback {
namespace {

constexpr Colour upholstery = rgb(0x3b3e46);
constexpr Colour benchLeather = rgb(0x7a2c26);
constexpr double seatLevel = -CarPlan::seatDrop;
constexpr double shoulderLevel = 0.16;
constexpr int barSides = 5;
constexpr double openLapBar = radians(-26.0);
constexpr double openHarness = radians(85.0);

/// Of a seat's back. A harness needs a headrest; behind a lap bar the rider's head is free.
double backHeightOf(const CarPlan& car) {
    if (car.restraint == Restraint::OverTheShoulder) {
        return 0.48;
    }
    return car.shape == CarShape::Classic ? shoulderLevel + 0.02 : 0.3;
}

/// A pan, a back with bolsters, and a rest above it.
void addBucket(MeshBuilder& mesh, const CarPlan& car) {
    const double side = car.seatHalfWidth();
    const Outline shell{{{0.0, -0.09},
                         {side, -0.09},
                         {side, 0.04},
                         {0.65 * side, 0.0},
                         {-0.65 * side, 0.0},
                         {-side, 0.04},
                         {-side, -0.09}}};
    const Vec3 forward(1.0, 0.0, 0.0);
    mesh.setColour(car.shape == CarShape::Classic ? benchLeather : upholstery);
    mesh.addPrism(car.inSeat(-0.2, seatLevel - 0.02), car.inSeat(0.24, seatLevel + 0.04), shell);
    mesh.addPrism(car.inSeat(-0.14, seatLevel - 0.05), car.inSeat(-0.23, shoulderLevel), shell,
                  Ends::Capped, forward);
    mesh.addPrism(car.inSeat(-0.27, shoulderLevel - 0.02),
                  car.inSeat(-0.28, backHeightOf(car) - 0.02), rectangleOutline({1.05 * side, 0.1}),
                  Ends::Capped, forward);
}

/// A painted moulding behind the seat, which narrows to a rounded top.
void addBackShell(MeshBuilder& mesh, const CarPlan& car) {
    const auto ringAt = [&](double forward, double up, double side) {
        return std::vector<Vec3>{car.inSeat(forward, up, -side), car.inSeat(forward, up, side),
                                 car.inSeat(forward - 0.07, up, 0.75 * side),
                                 car.inSeat(forward - 0.1, up, 0.0),
                                 car.inSeat(forward - 0.07, up, -0.75 * side)};
    };
    const double top = backHeightOf(car);
    const double shoulders = std::min(shoulderLevel, top - 0.1);
    mesh.setColour(car.style.trainColour);
    mesh.addLoft(std::array{ringAt(-0.21, seatLevel - 0.12, 1.02), ringAt(-0.3, shoulders, 1.05),
                            ringAt(-0.31, top - 0.04, 0.68), ringAt(-0.29, top, 0.45)},
                 Shading::Smooth, Ends::Capped);
}

/// A pad over the thighs with a grab rail, on an arm from the floor or from the seat's front.
RestraintPart lapBarOf(const CarPlan& car) {
    const Vec3 hinge = car.inSeat(0.3, hasFloor(car.shape) ? car.floorLevel() : seatLevel);
    const double lap = seatLevel + 0.24;
    MeshBuilder mesh;
    mesh.setPlacement({-hinge});
    mesh.setColour(galvanisedGrey);
    mesh.addTube(hinge, car.inSeat(0.18, lap), 0.025, barSides);
    for (const double side : {-0.5, 0.5}) {
        mesh.addTube(car.inSeat(0.18, lap, side), car.inSeat(0.25, lap + 0.13, side), 0.013, 3);
    }
    mesh.addTube(car.inSeat(0.25, lap + 0.13, -0.52), car.inSeat(0.25, lap + 0.13, 0.52), 0.013, 3);
    mesh.setColour(car.style.trimColour);
    mesh.addTube(car.inSeat(0.16, lap, -0.8), car.inSeat(0.16, lap, 0.8), 0.06, 6, Ends::Capped);
    return {mesh.take(), hinge, openLapBar};
}

/// A padded horse collar, hinged behind the shoulders.
RestraintPart harnessOf(const CarPlan& car) {
    constexpr double padRadius = 0.042;
    const Vec3 hinge = car.inSeat(-0.27, 0.27);
    MeshBuilder mesh;
    mesh.setPlacement({-hinge});
    mesh.setColour(car.style.trimColour);
    for (const double side : {-1.0, 1.0}) {
        const Vec3 shoulder = car.inSeat(0.04, 0.22, 0.62 * side);
        mesh.addTube(car.inSeat(-0.27, hinge.y, 0.62 * side), shoulder, padRadius, barSides,
                     Ends::Capped);
        mesh.addTube(shoulder, car.inSeat(0.16, -0.18, 0.45 * side), padRadius, barSides,
                     Ends::Capped);
    }
    mesh.addTube(car.inSeat(0.16, -0.18, -0.62), car.inSeat(0.16, -0.18, 0.62), 0.05, barSides,
                 Ends::Capped);
    return {mesh.take(), hinge, openHarness};
}

} // namespace

Mesh carSeats(const CarPlan& car) {
    MeshBuilder mesh;
    for (int row = 0; row < car.train.rowsPerCar; ++row) {
        for (int place = 0; place < car.train.seatsPerRow; ++place) {
            mesh.setPlacement({car.heartOf(row, place)});
            addBucket(mesh, car);
            if (hasFloor(car.shape)) {
                mesh.addBox(car.inSeat(-0.2, car.floorLevel(), -0.7),
                            car.inSeat(0.12, seatLevel - 0.06, 0.7));
            }
            addBackShell(mesh, car);
        }
    }
    return mesh.take();
}

RestraintPart restraintOf(const CarPlan& car) {
    return car.restraint == Restraint::OverTheShoulder ? harnessOf(car) : lapBarOf(car);
}

} // namespace camelback
