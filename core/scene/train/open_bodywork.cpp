#include "core/scene/materials.h"
#include "core/scene/train/car_parts.h"
#include "core/scene/train/cowl.h"

namespace camelback {
namespace {

/// A row's seats are fixed to a beam this far behind the riders' hearts, and this far below them.
constexpr double seatBeamBack = 0.42;
constexpr double seatBeamDrop = 0.36;
constexpr double seatBeamRadius = 0.11;

/// What runs along the car and carries its rows, and how it ends ahead of the front car.
struct Backbone {
    CowlSection section;
    Taper nose;
};

Backbone backboneOf(const CarPlan& car) {
    const double rails = car.train.railOffset();
    const double overWheels = 0.5 * car.style.gauge + 0.1;
    if (car.shape == CarShape::Hung) {
        return {{0.0, 0.45 * overWheels, {rails - 0.38, rails - 0.17}}, {0.6, rails - 0.22, 0.5}};
    }
    if (car.shape == CarShape::Wing) {
        const double halfWidth = std::max(0.5 * car.train.aisle - 0.25, 0.1);
        return {{0.0, halfWidth, {rails + 0.2, std::max(rails + 0.5, 0.3)}},
                {2.1, rails + 0.3, 0.2}};
    }
    return {{0.0, overWheels, {rails + 0.22, rails + 0.5}}, {1.6, rails + 0.28, 0.5}};
}

CowlSection movedTo(CowlSection section, double x) {
    section.x = x;
    return section;
}

/// The beam behind a row, with a streamlined pod at each end, and the post from it to the backbone.
void addSeatBeam(MeshBuilder& mesh, const CarPlan& car, int row) {
    const Vec3 middle(car.rowAt(row) - seatBeamBack * car.legroom(), -seatBeamDrop, 0.0);
    const Vec3 reach(0.0, 0.0, car.halfWidth() - 0.06);
    mesh.setColour(car.style.trainColour);
    mesh.addTube(middle - reach, middle + reach, seatBeamRadius, 8);
    mesh.addPrism(middle, {middle.x, backboneOf(car).section.heights.middle(), 0.0},
                  rectangleOutline({car.shape == CarShape::Hung ? 0.2 : 0.6, 0.16}), Ends::Capped,
                  {1.0, 0.0, 0.0});
    mesh.setColour(car.style.trimColour);
    for (const double side : {-reach.z, reach.z}) {
        const auto at = [&](double forward, double below, double above) {
            return CowlSection{
                middle.x + forward, 0.05, {middle.y - below, middle.y + above}, side};
        };
        addCowl(mesh, {at(-0.3, -0.1, 0.2), at(-0.1, 0.15, 0.28), at(0.2, 0.17, 0.16),
                       at(0.6, 0.08, 0.0)});
    }
}

} // namespace

Bodywork openBodywork(const CarPlan& car) {
    constexpr double tailShare = 0.45;
    constexpr double waistShare = 0.85;
    const Backbone backbone = backboneOf(car);
    const double end = car.halfLength();
    CowlSection waist = backbone.section;
    waist.halfWidth *= waistShare;

    Bodywork bodywork;
    MeshBuilder mesh;
    mesh.setColour(car.style.trainColour);
    addCowl(mesh, {movedTo(waist, -end), movedTo(backbone.section, -0.5 * end),
                   movedTo(backbone.section, end)});
    for (int row = 0; row < car.train.rowsPerCar; ++row) {
        addSeatBeam(mesh, car, row);
    }
    bodywork.body = mesh.take();
    addTaperedCowl(mesh, car.style, movedTo(backbone.section, end), backbone.nose);
    bodywork.nose = mesh.take();
    addTaperedCowl(mesh, car.style, movedTo(waist, -end),
                   {-tailShare * backbone.nose.reach, backbone.nose.tipLevel, 1.0});
    bodywork.tail = mesh.take();
    return bodywork;
}

} // namespace camelback
