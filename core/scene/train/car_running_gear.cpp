#include "core/scene/coaster/track_design.h"
#include "core/scene/materials.h"
#include "core/scene/train/car_parts.h"

namespace camelback {
namespace {

constexpr Colour wheelTread = rgb(0xe0b84a);
constexpr double roadWheelRadius = 0.12;
constexpr double smallWheelRadius = 0.07;

/// The wheels above, beside and below one rail, and the carrier that wraps round its outside.
void addWheelSet(MeshBuilder& mesh, double x, double rail) {
    const double outward = std::copysign(1.0, rail);
    const auto at = [&](double forward, double up, double out) {
        return Vec3(x + forward, up, rail + outward * out);
    };
    const double road = railRadius + roadWheelRadius;
    const double small = railRadius + smallWheelRadius;
    mesh.setColour(wheelTread);
    for (const double forward : {-0.15, 0.15}) {
        mesh.addTube(at(forward, road, -0.04), at(forward, road, 0.04), roadWheelRadius, 10,
                     Ends::Capped);
        mesh.addTube(at(forward, -0.03, small), at(forward, 0.03, small), smallWheelRadius, 6,
                     Ends::Capped);
    }
    mesh.addTube(at(0.0, -small, -0.01), at(0.0, -small, 0.05), smallWheelRadius, 6, Ends::Capped);
    mesh.setColour(galvanisedGrey);
    mesh.addBox(at(-0.21, 0.05, 0.045), at(0.21, road + 0.03, 0.17));
    mesh.addBox(at(-0.055, -small - 0.04, 0.08), at(0.055, 0.05, 0.14));
}

} // namespace

Mesh carRunningGear(const CarPlan& car) {
    const Train& train = car.train;
    const double rail = 0.5 * car.style.gauge;
    const double bodyLevel = hasFloor(car.shape) ? train.heartHeight + car.floorLevel() : 0.3;
    MeshBuilder mesh;
    mesh.setPlacement({train.railOffset() * worldUp, {.up = train.hung ? -worldUp : worldUp}});
    mesh.setColour(machineryGrey);
    // The chassis runs the car's whole length, to couple with the next.
    mesh.addBox({-0.5 * train.carLength, 0.18, -0.08}, {0.5 * train.carLength, 0.3, 0.08});
    for (const double x : {-0.28 * train.carLength, 0.28 * train.carLength}) {
        mesh.setColour(machineryGrey);
        mesh.addBox({x - 0.06, 0.18, -rail}, {x + 0.06, std::max(bodyLevel - 0.05, 0.28), rail});
        addWheelSet(mesh, x, -rail);
        addWheelSet(mesh, x, rail);
    }
    return mesh.take();
}

} // namespace camelback
