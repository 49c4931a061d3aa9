#include "core/math/scalar.h"
#include "core/scene/coaster/car_parts.h"
#include "core/scene/materials.h"
#include "core/scene/mesh_builder.h"

namespace camelback {
namespace {

constexpr double sideThickness = 0.06;
/// Above the floor: the sill that riders step over, and the panel beside their hips.
constexpr double sillHeight = 0.1;
constexpr double flankHeight = 0.52;
constexpr double hullDepth = 0.13;

/// A cross-section of a fairing: a box with rounded corners.
struct CowlSection {
    double x = 0.0;
    double halfWidth = 0.0;
    Range heights;
};

std::vector<Vec3> cowlRing(const CowlSection& section) {
    constexpr int points = 12;
    constexpr double squareness = 0.55;
    const auto rounded = [](double value) {
        return std::copysign(std::pow(std::abs(value), squareness), value);
    };
    std::vector<Vec3> ring;
    for (int point = 0; point < points; ++point) {
        const double angle = 2.0 * pi * (point + 0.5) / points;
        ring.emplace_back(section.x,
                          section.heights.middle() +
                              0.5 * section.heights.size() * rounded(std::sin(angle)),
                          section.halfWidth * rounded(std::cos(angle)));
    }
    return ring;
}

/// `sections` run from back to front.
void addCowl(MeshBuilder& mesh, std::initializer_list<CowlSection> sections) {
    std::vector<std::vector<Vec3>> rings;
    for (const CowlSection& section : sections) {
        rings.push_back(cowlRing(section));
    }
    mesh.addLoft(rings, Shading::Smooth, Ends::Capped);
}

/// A tapering fairing with a stripe along its back, from `root` forward.
void addPointedCowl(MeshBuilder& mesh, const CarPlan& car, const CowlSection& root, double reach,
                    double tipLevel) {
    const auto section = [&](double along, double width, double height, double swell) {
        const Range heights{std::lerp(tipLevel, root.heights.from, height) - swell,
                            std::lerp(tipLevel, root.heights.to, height) + swell};
        return CowlSection{root.x + along * reach, width * root.halfWidth, heights};
    };
    mesh.setColour(car.style.trainColour);
    addCowl(mesh, {section(0.0, 1.0, 1.0, 0.0), section(0.25, 1.0, 0.95, 0.0),
                   section(0.6, 0.84, 0.66, 0.0), section(0.87, 0.58, 0.33, 0.0),
                   section(1.0, 0.3, 0.1, 0.0)});
    mesh.setColour(car.style.trimColour);
    constexpr double proud = 0.012;
    addCowl(mesh, {section(-0.01, 0.26, 1.0, proud), section(0.25, 0.26, 0.95, proud),
                   section(0.6, 0.22, 0.66, proud), section(0.87, 0.17, 0.33, proud),
                   section(1.01, 0.1, 0.1, proud)});
}

/// The side of one row: high beside the seat, and dipping to a sill where riders step in.
void addSidePanel(MeshBuilder& mesh, const CarPlan& car, int row, double side) {
    const double back = std::max(car.rowAt(row) - 0.5 * car.rowPitch(), -car.halfLength());
    const double front = std::min(car.rowAt(row) + 0.5 * car.rowPitch(), car.halfLength());
    const auto at = [&](double share, double height) {
        return Vec2(std::lerp(back, front, share), car.floorLevel() + height);
    };
    // Seen along -Z, an outline's right is the car's front.
    const double middle = side * (car.halfWidth() - 0.5 * sideThickness);
    const Vec3 from(0.0, 0.0, middle + 0.5 * sideThickness);
    const Vec3 to(0.0, 0.0, middle - 0.5 * sideThickness);
    mesh.setColour(car.style.trainColour);
    mesh.addPrism(from, to,
                  {{at(0.0, 0.0), at(0.74, 0.0), at(0.74, sillHeight), at(0.58, 0.74 * flankHeight),
                    at(0.42, 0.95 * flankHeight), at(0.0, flankHeight)}});
    mesh.addPrism(from, to,
                  {{at(1.0, 0.0), at(1.0, flankHeight), at(0.95, 0.8 * flankHeight),
                    at(0.88, sillHeight), at(0.74, sillHeight), at(0.74, 0.0)}});
    const Vec3 proud(0.0, 0.0, 0.006);
    mesh.setColour(car.style.trimColour);
    mesh.addPrism(from + proud, to - proud,
                  {{at(0.02, 0.24), at(0.58, 0.19), at(0.52, 0.3), at(0.02, 0.36)}});
}

void addTub(MeshBuilder& mesh, const CarPlan& car) {
    const double floor = car.floorLevel();
    const double side = car.halfWidth();
    const double end = car.halfLength();
    mesh.setColour(car.style.trainColour);
    mesh.addPrism(
        {-end, floor, 0.0}, {end, floor, 0.0},
        {{{-side, 0.0}, {-0.8 * side, -hullDepth}, {0.8 * side, -hullDepth}, {side, 0.0}}});
    const double inner = side - sideThickness;
    for (const double towards : {-1.0, 1.0}) {
        mesh.addBox({towards * end, floor, -inner},
                    {towards * (end - sideThickness), floor + flankHeight - 0.03, inner});
    }
    mesh.setColour(machineryGrey);
    mesh.addBox({sideThickness - end, floor, -inner}, {end - sideThickness, floor + 0.015, inner});
    for (int row = 0; row < car.train.rowsPerCar; ++row) {
        addSidePanel(mesh, car, row, -1.0);
        addSidePanel(mesh, car, row, 1.0);
    }
}

/// The beam of a hung car lies just under the wheels.
CowlSection overheadBeam(const CarPlan& car, double x) {
    return {x, 0.2, {car.train.heartHeight - 0.38, car.train.heartHeight - 0.16}};
}

void addHangers(MeshBuilder& mesh, const CarPlan& car) {
    mesh.setColour(car.style.trainColour);
    addCowl(mesh, {overheadBeam(car, -car.halfLength()), overheadBeam(car, car.halfLength())});
    for (int row = 0; row < car.train.rowsPerCar; ++row) {
        const double back = car.rowAt(row) - 0.42 * car.legroom();
        mesh.setColour(car.style.trainColour);
        mesh.addPrism({back, -0.4, 0.0}, {back, car.train.heartHeight - 0.3, 0.0},
                      rectangleOutline({0.2, 0.14}), Ends::Capped, {1.0, 0.0, 0.0});
        mesh.addBox({back - 0.05, -0.5, -car.halfWidth()}, {back + 0.13, 0.12, car.halfWidth()});
        mesh.setColour(car.style.trimColour);
        mesh.addBox({back - 0.06, -0.24, -car.halfWidth() - 0.01},
                    {back + 0.12, -0.12, car.halfWidth() + 0.01});
    }
}

} // namespace

Mesh carBody(const CarPlan& car) {
    MeshBuilder mesh;
    if (car.train.hung) {
        addHangers(mesh, car);
    } else {
        addTub(mesh, car);
    }
    return mesh.take();
}

Mesh carNose(const CarPlan& car) {
    MeshBuilder mesh;
    if (car.train.hung) {
        addPointedCowl(mesh, car, overheadBeam(car, car.halfLength()), 0.5,
                       car.train.heartHeight - 0.2);
    } else {
        const double floor = car.floorLevel();
        const CowlSection root{car.halfLength() - 0.02,
                               car.halfWidth() + 0.02,
                               {floor - hullDepth, floor + flankHeight + 0.03}};
        addPointedCowl(mesh, car, root, 1.05, floor - 0.05);
    }
    return mesh.take();
}

} // namespace camelback
